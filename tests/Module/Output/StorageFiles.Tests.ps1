BeforeAll {
    $model = New-Vlmc ('aab' * 20)
    Push-Location TestDrive:/
    Export-SequenceModel $model good.model
    $good = [IO.File]::ReadAllBytes("$TestDrive/good.model")

    function Import-Byte([byte[]] $Bytes) {
        [IO.File]::WriteAllBytes("$TestDrive/bad.model", $Bytes)
        Import-SequenceModel bad.model
    }
}

AfterAll { Pop-Location }

Describe 'Export-SequenceModel' {
    It 'writes the same bytes for the same model, and outputs nothing' {
        New-Vlmc ('aab' * 20) | Export-SequenceModel -LiteralPath 'again[1].model' | Should -BeNullOrEmpty
        [IO.File]::ReadAllBytes("$TestDrive/again[1].model") | Should -Be $good
    }

    It 'leaves the ids and the order of the training data out' {
        $rows = foreach ($i in 1..2000) { [pscustomobject]@{ User = "secret$($i % 2)"; Event = $i % 3 } }
        $fitted = $rows | ConvertTo-Sequence -Property Event -GroupBy User | New-Vlmc
        Export-SequenceModel $fitted bare.model
        Export-SequenceModel $fitted full.model -IncludeTrainingData
        $bare, $full = 'bare', 'full' | ForEach-Object {
            [IO.File]::ReadAllText("$TestDrive/$_.model", [Text.Encoding]::Latin1).Replace("`0", '')
        }
        $full | Should -Match 'secret1'
        $bare | Should -Not -Match 'secret'
        (Get-Item bare.model).Length | Should -BeLessThan 400
    }

    It 'honours -WhatIf and -NoClobber' {
        Export-SequenceModel $model never.model -WhatIf
        'never.model' | Should -Not -Exist
        Assert-Fault { Export-SequenceModel $model good.model -NoClobber } FileExists
    }

    It 'refuses <Case> and leaves the old file whole' -ForEach @(
        @{ Case = 'what is not a model'; Id = 'NotAModel'; Script = { 'aab' | Export-SequenceModel -Path good.model } }
        @{
            Case = 'several models'
            Id = 'SeveralModels'
            Script = { $model, $model | Export-SequenceModel -Path good.model }
        }
        @{ Case = 'an empty pipeline'; Id = 'NoData'; Script = { @() | Export-SequenceModel -Path good.model } }
        @{
            Case = 'script blocks'
            Id = 'ScriptBlocksNotSaved'
            Script = {
                New-HmmSpec 1 1 (New-HmmEmission -Parameter 1 -Density { 1 }) | Export-SequenceModel -Path good.model
            }
        }
    ) {
        Assert-Fault $Script $Id
        [IO.File]::ReadAllBytes("$TestDrive/good.model") | Should -Be $good
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }
}

Describe 'Import-SequenceModel' {
    It 'reads several files, by wildcard or piped' {
        $null = New-Item many -ItemType Directory
        1, 2 | ForEach-Object { New-Vlmc ('aab' * 20) -MaxDepth $_ | Export-SequenceModel -Path "many/$_.model" }
        (Import-SequenceModel many/*.model).Depth | Should -Be 1, 2
        (Get-ChildItem many | Import-SequenceModel).Depth | Should -Be 1, 2
    }

    It 'names what is wrong with a file' {
        Assert-Fault { Import-SequenceModel absent.model } FileNotFound
        Assert-Fault {
            Import-Byte ([Text.Encoding]::UTF8.GetBytes('time,event'))
        } WrongKindOfFile '*bad.model*not a model file*'
        Assert-Fault { Import-Byte @() } DamagedFile '*cut short*'
        Assert-Fault { Import-Byte $good[0..50] } DamagedFile '*cut short*'
        Assert-Fault { Import-Byte ($good + 0) } DamagedFile
        Assert-Fault {
            Import-Byte ($good[0..59] + ($good[60] -bxor 1) + $good[61..($good.Length - 1)])
        } DamagedFile '*export the model again*'
        Assert-Fault {
            Import-Byte ($good[0..7] + 99 + $good[9..($good.Length - 1)])
        } NewerFile '*version 99*Update the module*'
    }
}
