BeforeDiscovery {
    Import-Module "$PSScriptRoot/StorageSamples.psm1"
    $samples = Get-SampleName | ForEach-Object { @{ Name = $_ } }
    $frozen = Get-ChildItem "$PSScriptRoot/../../Reference/Frozen/model-*/*.model" | ForEach-Object {
        @{ Name = $_.BaseName; File = $_; Version = $_.Directory.Name }
    }
}

BeforeAll {
    function Copy-ByFile($Model, [switch] $IncludeTrainingData) {
        Export-SequenceModel $Model TestDrive:/copy.model -IncludeTrainingData:$IncludeTrainingData
        Import-SequenceModel TestDrive:/copy.model
    }

    # A fitter for every family. Each takes an array of symbols.
    $fitters = [ordered]@{
        Vlmc    = { New-Vlmc $args[0] -Smoothing 0.5 }
        Covlmc  = { New-Covlmc $args[0] -Covariate @{ x = 1..$args[0].Count | ForEach-Object { $_ % 5 } } }
        Bct     = { New-Bct $args[0] -Depth 2 }
        BctTree = { New-Bct $args[0] -Depth 2 | Get-BctTree }
        Hmm     = { New-Hmm $args[0] -Family Categorical -StateCount 2 -Restarts 1 -MaxIterations 5 -Seed 1 }
        Bpho    = { New-Bpho -Train (ConvertTo-LagData $args[0] -Length 2) -Iterations 4 -Seed 1 }
    }
}

Describe 'A saved <Name>' -ForEach $samples {
    BeforeAll { $model = New-Sample $Name }

    It 'answers as before, without its training data' {
        $copy = Copy-ByFile $model
        $copy.GetType() | Should -Be $model.GetType()
        Assert-Answer (Get-Answer $Name $copy) (Get-Answer $Name $model)
        # A baseline is its sessions, and has no other training data.
        if ($Name -like 'baseline*') { return }
        {
            $Name -eq 'tree' ? (Find-CtxNode $copy 'a').GetPositions() : (Measure-SequenceModel $copy)
        } | Should -Throw '*-IncludeTrainingData*'
    }

    It 'keeps its training data when asked, and through Clixml' {
        $expected = Get-Answer $Name $model -Trained
        Assert-Answer (Get-Answer $Name (Copy-ByFile $model -IncludeTrainingData) -Trained) $expected
        $model | Export-Clixml TestDrive:/copy.xml
        Assert-Answer (Get-Answer $Name (Import-Clixml TestDrive:/copy.xml) -Trained) $expected
    }
}

Describe 'Frozen files' {
    It '<Version>/<Name> answers as it did when it was written' -ForEach $frozen {
        $expected = Get-Content -LiteralPath ($File.FullName -replace 'model$', 'json') -Raw |
            ConvertFrom-Json -AsHashtable
        Assert-Answer (Get-Answer $Name ($File | Import-SequenceModel) -Trained) $expected 1e-9
    }

    It 'cover every sample in the version that is written now' {
        Export-SequenceModel (New-Sample tree) TestDrive:/now.model
        $version = [BitConverter]::ToInt32([IO.File]::ReadAllBytes("$TestDrive/now.model"), 8)
        Get-SampleName | ForEach-Object { "$PSScriptRoot/../../Reference/Frozen/model-$version/$_.model" } | Should -Exist
    }
}

Describe 'Symbols' {
    It 'keep 10, 10.0 and 010 apart in a <_>' -ForEach 'Vlmc', 'Covlmc', 'Bct', 'BctTree', 'Hmm', 'Bpho' {
        $data = ('10', '10.0', '010', '10', '010', '010', '10.0') * 12
        $extra = $_ -eq 'Covlmc' ? @{ Covariate = @{ x = 1..84 } } : @{}
        $model = & $fitters[$_] $data 3>$null
        $copy = Copy-ByFile $model
        $copy.Alphabet ?? $copy.Emission.Alphabet | Should -BeExactly '010', '10', '10.0'
        Assert-Near (Measure-SequenceModel $copy $data @extra).LogLikelihood (
            Measure-SequenceModel $model $data @extra
        ).LogLikelihood 0
    }

    It 'keep their types under <_>' -ForEach 'de-DE', 'tr-TR' {
        $symbols = $true, 1, 2L, 2.5, [float]3.5, 4.5d, [byte]5, [bigint]::Pow(10, 30), [double]::PositiveInfinity,
            [DayOfWeek]::Friday, [char]'I', '', "`e[1m", "x`u{D800}", '=1+1'
        $copy = Use-Culture $_ { Copy-ByFile (New-CtxTree ($symbols * 2) -Alphabet $symbols) }
        for ($i = 0; $i -lt $symbols.Count; $i++) {
            $symbols[$i].Equals($copy.Alphabet[$i]) | Should -BeTrue -Because "symbol $i is a $($symbols[$i].GetType())"
        }
    }

    It 'of an enum that is not on the list come back as names that still match' {
        $data = ([IO.FileAccess]::Read, [IO.FileAccess]::Write) * 10
        Get-Warning {
            New-Vlmc $data | Export-SequenceModel -Path TestDrive:/enum.model
        } | Should -BeLike '*FileAccess*as text*'
        $rows = Import-SequenceModel TestDrive:/enum.model | Get-VlmcPrediction -Sequence $data
        $rows[1].Predicted | Should -BeExactly 'Write'
        $rows[1].Probability | Should -Be 1
    }

    It 'survive in a model of one symbol, <_>' -ForEach 'Vlmc', 'Covlmc', 'Bct', 'BctTree', 'Bpho' {
        $copy = Copy-ByFile (& $fitters[$_] (@('a') * 20) 3>$null) -IncludeTrainingData
        Assert-Near (Measure-SequenceModel $copy).LogLikelihood 0
    }

    It 'survive in a tree of depth 10,000' {
        $copy = Copy-ByFile (New-CtxTree ('a' * 10005 + 'b') -MaxDepth 10000)
        $copy.Depth | Should -Be 10000
    }
}
