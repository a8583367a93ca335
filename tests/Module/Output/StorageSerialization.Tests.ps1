# Export-Clixml, jobs and remoting all use one serializer; a job also shows what happens in another process.
BeforeAll {
    Import-Module "$PSScriptRoot/StorageSamples.psm1"

    function Copy-Serialized($Value) {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value))
    }
}

Describe 'Clixml' {
    It 'keeps a sequence of <Case>' -ForEach @(
        @{
            Case = 'symbols'
            Make = {
                [pscustomobject]@{ User = 7; Event = 'a' }, [pscustomobject]@{ User = 7; Event = $null } |
                    ConvertTo-Sequence -Property Event -GroupBy User
            }
        }
        @{ Case = 'numbers'; Make = { ConvertTo-Sequence -InputObject 0.1, $null, (1 / 3) } }
        @{ Case = 'bins'; Make = { ConvertTo-Sequence -InputObject 1, 5, 9 -Break 2, 6 } }
        @{ Case = 'a simulation'; Make = { New-Vlmc 'abab' | Invoke-VlmcSimulation -Length 5 -Seed 4 -Raw } }
    ) {
        $sequence = & $Make
        $copy = Copy-Serialized $sequence
        $copy.GetType() | Should -Be $sequence.GetType()
        $copy | ConvertTo-Json | Should -BeExactly ($sequence | ConvertTo-Json)
    }

    It 'holds an alphabet once for all the sequences that share it' {
        $all = 0..999 | ForEach-Object { @{ Id = $_ % 200; Event = [guid]::new($_ * 7919, 0, 0, [byte[]](1..8)) } } |
            ConvertTo-Sequence -Property Event -GroupBy Id
        $all | Export-Clixml TestDrive:/all.xml
        $all[0] | Export-Clixml TestDrive:/one.xml
        (Get-Item TestDrive:/all.xml).Length | Should -BeLessThan ((Get-Item TestDrive:/one.xml).Length + 200KB)
        (Import-Clixml TestDrive:/all.xml)[199].Alphabet | Should -Be $all[0].Alphabet
    }

    It 'keeps a model that lies deep inside another object' {
        $copy = Copy-Serialized ([pscustomobject]@{ Model = New-Vlmc ('aab' * 20) })
        ($copy.Model | Get-CtxContext).Context | Should -Be 'aa', 'ba', 'b'
    }

    It 'shows nothing of the state in other output' {
        $model = New-Vlmc 'abab'
        $shown = @(
            $model | Format-List * | Out-String
            $model | ConvertTo-Json
            $model | ConvertTo-Csv
            ($model | Get-Member).Name
        )
        "$shown" | Should -Not -Match 'SequenceModelsState'
    }

    It 'says why a model with script blocks did not come through' {
        $copy = Copy-Serialized (New-HmmSpec 1 1 (New-HmmEmission -Parameter 1 -Density { 1 }))
        { Get-HmmPrediction $copy 1, 2 } | Should -Throw '*script blocks*'
    }

    It 'says that an altered state is damaged' {
        $xml = [Management.Automation.PSSerializer]::Serialize((New-Vlmc 'abab')) -replace
            '(?<=SequenceModelsState">.{40}).{4}', '////'
        { Get-CtxContext ([Management.Automation.PSSerializer]::Deserialize($xml)) } | Should -Throw '*damaged*'
    }

    It 'opens the frozen baseline, verdict and comparison row' {
        $objects = Import-Clixml -LiteralPath "$PSScriptRoot/../../Reference/Frozen/model-2/objects.clixml"
        $objects.Baseline.SessionCount | Should -Be 30
        "$($objects.Verdict.GetSequence())" | Should -Be 'abzx'
        $objects.Comparison.GetModel().Alphabet | Should -Be 'a', 'b', 'c'
    }

    It 'opens the frozen objects of <Name>' -ForEach @(Get-ChildItem "$PSScriptRoot/../../Reference/Frozen/model-*" |
        ForEach-Object { @{ Name = $_.Name; Folder = $_.FullName } }) {
        $objects = Import-Clixml -LiteralPath "$Folder/objects.clixml"
        Assert-Answer (Get-Answer vlmc $objects.Model -Trained) (
            Get-Content -LiteralPath "$Folder/vlmc.json" -Raw | ConvertFrom-Json -AsHashtable
        ) 1e-9
        $objects.Sequence.Slice(2, 3).Breaks | Should -Be 2, 5
        (New-HmmSpec 0.5, 0.5 ((0, 1), (1, 0)) $objects.Emission $objects.Sojourn).Sojourn.MaxDuration | Should -Be 25
    }
}

Describe 'A job that imports the module after its arguments have arrived' {
    BeforeAll {
        $models = [ordered]@{}
        'tree', 'vlmc', 'covlmc', 'bct', 'bct-tree', 'bpho', 'hsmm-gamma' |
            ForEach-Object { $models[$_] = New-Sample $_ }
        $sequence = ConvertTo-Sequence -InputObject 'a', 'b', $null, 'a', 'c'
        $manifest = Get-ManifestPath
        $result = Start-Job -ArgumentList $models, $sequence {
            param($models, $sequence)
            $ErrorActionPreference = 'Stop'
            Import-Module $using:manifest
            $hsmm = $models.'hsmm-gamma'
            @{
                Scores  = @($models.Keys -ne 'tree' | ForEach-Object {
                    ($models[$_] | Measure-SequenceModel).LogLikelihood
                })
                Rows    = @(
                    Get-CtxContext $models.tree
                    $using:sequence | Get-VlmcPrediction -Model $models.vlmc
                    Get-CovlmcPrediction $models.covlmc
                    $models.bct | Get-BctPrediction -Sequence $sequence
                    Invoke-BctSimulation -Tree $models.'bct-tree' -Length 3
                    Get-BphoPattern $models.bpho
                    Invoke-HmmSimulation $hsmm -Length 3
                ).Count
                Symbols = "$($sequence.Symbols -join ',') $($sequence.Slice(4, 2)) $($sequence.Length)"
                Fitted  = New-Vlmc $sequence, $sequence -Alphabet 'abc'
                Pruned  = $models.vlmc | New-Vlmc -Cutoff 1e6
                Spec    = New-HmmSpec 1, 0 $hsmm.Transition $hsmm.Emission $hsmm.Sojourn
                Models  = $models
            }
        } | Receive-Job -Wait -AutoRemoveJob
    }

    It 'can use every kind of model, named or piped' {
        Assert-Near $result.Scores @($models.Keys -ne 'tree' | ForEach-Object {
            (Measure-SequenceModel $models[$_]).LogLikelihood
        }) 0
        $result.Rows |
            Should -Be (
                @(Get-CtxContext $models.tree).Count + 5 + 300 + 5 + 3 + @(Get-BphoPattern $models.bpho).Count + 3
            )
    }

    It 'can use a sequence' { $result.Symbols | Should -Be 'a,b,,a,c ac 5' }

    It 'returns what it made as working objects' {
        (Find-CtxNode $result.Fitted '').Count | Should -Be 8
        (Get-CtxContext $result.Pruned).Context | Should -Be ''
        $result.Spec.Sojourn.Shape | Should -Be $models.'hsmm-gamma'.Sojourn.Shape
    }

    It 'returns what it was given as working objects' {
        foreach ($name in $models.Keys) {
            Assert-Answer (Get-Answer $name $result.Models[$name]) (Get-Answer $name $models[$name])
        }
    }
}
