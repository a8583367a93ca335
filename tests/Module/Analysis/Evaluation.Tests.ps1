BeforeAll {
    $text = New-TestText 3000
    $hidden = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.95, 0.05), (0.1, 0.9) -Emission (
        New-HmmEmission -Probability (0.7, 0.2, 0.1), (0.1, 0.3, 0.6) -Alphabet 'a', 'b', 'c')
    $normal = New-HmmSpec -Initial 1, 0 -Transition (0.9, 0.1),
        (0.2, 0.8) -Emission (New-HmmEmission -Mean 0, 5 -Variance 1, 2)
    $models = @{
        Vlmc = New-Vlmc $text -MaxDepth 3 -Smoothing 0.5
        Bct  = New-Bct $text -Depth 3
        Tree = New-Bct $text -Depth 3 | Get-BctTree
        Hmm  = $hidden
        Hsmm = New-HmmSpec -Initial 0.5, 0.5 -Transition (0, 1), (1, 0) -Emission $hidden.Emission -Sojourn (
            New-HmmSojourn -Probability (0.2, 0.3, 0.5), (0.6, 0.3, 0.1)
        )
        Bpho = (Compare-SequenceModel $text.Substring(0, 500) -Family Bpho -Seed 1).GetModel()
    }
}

Describe 'Get-SequenceForecast' {
    It 'equals a sum of likelihoods over all paths, for <_>' -ForEach 'Vlmc', 'Tree', 'Hmm', 'Hsmm' {
        $model, $past = $models[$_], 'abcab'
        function Get-Chance($Text) { [math]::Exp((Measure-SequenceModel $model $Text -Initial Extended).LogLikelihood) }
        $expected = foreach ($last in 'a', 'b', 'c') {
            (('aa', 'ab', 'ac', 'ba', 'bb', 'bc', 'ca', 'cb', 'cc').ForEach({ Get-Chance "$past$_$last" }) |
                Measure-Object -Sum).Sum / (Get-Chance $past)
        }
        $row = (Get-SequenceForecast $model $past -Steps 3)[2]
        Assert-Near ($row.P_a, $row.P_b, $row.P_c) $expected
        $row.IsExact | Should -BeTrue
    }
    It 'equals a sum of one-step forecasts over the symbol between, for <_>' -ForEach 'Bct', 'Bpho' {
        $model = $models[$_]
        $rows = Get-SequenceForecast $model 'abcab' -Steps 2
        $expected = ('a', 'b', 'c').ForEach({ $rows[0]."P_$_" * (Get-SequenceForecast $model "abcab$_").P_c }) |
            Measure-Object -Sum
        Assert-Near $rows[1].P_c $expected.Sum
    }
    It 'simulates when the paths are too many, and says so' {
        $deep = New-Bct $text -Depth 12
        $rows = Get-SequenceForecast $deep -Steps 12 -Seed 4
        $rows[0].IsExact, $rows[-1].IsExact, $rows[-1].Seed | Should -Be $true, $false, 4
        Assert-Near $rows[-1].P_a (Get-SequenceForecast (Get-BctTree $deep) $text -Steps 12)[-1].P_a 0.02
        (Get-SequenceForecast $deep -Steps 12 -Seed 4)[-1].P_a | Should -Be $rows[-1].P_a
    }
    It 'gives the mean and variance of numbers' {
        $rows = Get-SequenceForecast $normal 0.1 -Steps 2
        Assert-Near ($rows[0].Mean, $rows[0].Variance, $rows[1].Predicted) (0.5, (0.9 + 0.1 * 27 - 0.25), (5 * 0.17))
    }
    It 'continues the training data, each sequence of it' {
        $rows = New-Vlmc ([char[]]('ab' * 20)), ([char[]]('ba' * 20)) | Get-SequenceForecast
        $rows.ForEach({ $_.SequenceId, "$($_.Predicted)" }) | Should -Be 1, 'a', 2, 'b'
        Get-Warning { Get-SequenceForecast $hidden } | Should -BeLike '*how a sequence begins*'
    }
    It 'takes future covariates' {
        $random = [Random]::new(1)
        $z = (1..900).ForEach({ $random.NextDouble() * 4 - 2 })
        $x = (0..899).ForEach({ [int]($z[$_ - 1] + $random.NextDouble() * 4 - 2 -gt 0) })
        $model = New-Covlmc $x @{ z = $z } -Alpha 0.001
        function Get-Next($Symbols, $Values) {
            (Get-CovlmcPrediction $model $Symbols @{ z = $Values } -IncludeNext)[-1].P_1
        }
        $first = Get-Next $x $z
        $expected = $first * (Get-Next ($x + 1) ($z + 1.5)) + (1 - $first) * (Get-Next ($x + 0) ($z + 1.5))
        Assert-Near (Get-SequenceForecast $model -Steps 2 -FutureCovariate @{ z = 1.5 }).P_1 $first, $expected
        Assert-Near (Get-SequenceForecast $model $x -Steps 2 -Covariate @{ z = $z + 1.5 }).P_1 $first, $expected
        Assert-Fault {
            Get-SequenceForecast $model -Steps 3 -FutureCovariate @{ z = 1 }
        } TooFewCovariates '*first 2, and there are 1*'
        (Find-SequenceAnomaly $model -Top 1).Surprise |
            Should -Be (
                Get-CovlmcPrediction $model | Measure-Prediction -Detailed | Measure-Object LogLoss -Maximum
            ).Maximum
    }
    It 'names an unknown symbol' {
        Assert-Fault { Get-SequenceForecast $models.Bct 'abz' } UnknownSymbol "*'z' at position 3*"
    }
}

Describe 'Find-SequenceAnomaly' {
    It 'ranks an unknown symbol first with a finite score, for <_>' -ForEach 'Vlmc', 'Bct', 'Tree', 'Hmm', 'Hsmm',
        'Bpho' {
        $rows = Find-SequenceAnomaly $models[$_] 'a', 'b', 'z', $null, 'c', 'a'
        $rows.Count | Should -Be 5
        $rows[0].Actual, $rows[0].Position, $rows[0].UnseenCount, $rows[0].Percentile | Should -Be 'z', 3, 1, 100
        $rows[0].Surprise | Should -BeGreaterThan $rows[1].Surprise
        [double]::IsFinite($rows[0].Surprise) | Should -BeTrue
    }
    It 'finds a transition never seen, with its context and what was expected' {
        $row = Find-SequenceAnomaly (New-Vlmc ('abc' * 30)) 'abcabab' -Top 1
        $row.Position, $row.Context, $row.Actual, $row.Expected | Should -Be 6, 'b', 'a', 'c'
    }
    It 'finds a planted window, and gives none that overlap' {
        $rows = Find-SequenceAnomaly $models.Vlmc $text.Remove(1500, 24).Insert(1500, 'abc' * 8) -Window 24 -Top 20
        $rows[0].Position | Should -BeIn (1495..1507)
        $starts = $rows.Position | Sort-Object
        (1..19).ForEach({ $starts[$_] - $starts[$_ - 1] }) -lt 24 | Should -BeNullOrEmpty
    }
    It 'scores whole sequences per symbol' {
        $rows = Find-SequenceAnomaly $models.Bct ([char[]]$text), ([char[]]('abc' * 4)),
            ([char[]]$text.Substring(0, 50)) -PerSequence
        $rows[0].SequenceId, $rows[0].Length | Should -Be 2, 12
        Assert-Near $rows.Where({ $_.SequenceId -eq 1 }).Surprise (
            Measure-SequenceModel $models.Bct $text -Initial Extended
        ).LogLoss
    }
    It 'finds an outlier among numbers' {
        $row = Find-SequenceAnomaly $normal 0.1, -0.2, 0.3, 1e6, 0.2 -Top 1
        $row.Position, $row.Actual | Should -Be 4, 1e6
        [double]::IsFinite($row.Surprise) | Should -BeTrue
    }
    It 'leaves earlier scores as they were when data is appended, for <_>' -ForEach 'Vlmc', 'Bct', 'Hmm', 'Hsmm',
        'Bpho' {
        $short, $long = foreach ($length in 20, 60) {
            , (Find-SequenceAnomaly $models[$_] $text.Substring(0, $length) | Sort-Object Position)
        }
        $long[0..19].Surprise | Should -Be $short.Surprise
    }
}

Describe 'Compare-SequenceModel' {
    It 'lets <Family> win or tie on its own data' -ForEach @(
        @{ Family = 'Frequency'; Make = { New-TestText 4000 -Repeat 0 } }
        @{ Family = 'Vlmc'; Make = { Invoke-VlmcSimulation $models.Vlmc 4000 -Seed 1 -Raw } }
        @{ Family = 'Bct'; Make = { Invoke-BctSimulation $models.Tree -Length 4000 -Seed 2 -Raw } }
        @{ Family = 'Hmm'; Make = { Invoke-HmmSimulation $hidden -Length 4000 -Seed 3 } }
        @{ Family = 'Bpho'; Make = {
                $made, $random = 'ab', [Random]::new(4)
                foreach ($i in 1..1500) {
                    $next = Get-SequenceForecast $models.Bpho $made.Substring([math]::Max(0, $made.Length - 10))
                    $made += ($draw = $random.NextDouble()) -lt $next.P_a ? 'a' : $draw -lt $next.P_a + $next.P_b ?
                        'b' : 'c'
                }
                $made
            }
        }
    ) {
        $rows = Compare-SequenceModel (& $Make) -Seed 1
        $own = $rows | Where-Object Family -EQ $Family
        $own.LogLoss | Should -BeLessOrEqual ($rows[0].LogLoss + $rows[0].StandardError)
        $rows.LogLoss | Should -Be ($rows.LogLoss | Sort-Object)
        @($rows | ForEach-Object HeldOut | Select-Object -Unique).Count | Should -Be 1
    }
    It 'splits many sequences by sequence, and scores a model of the training part alone' {
        $sequences = (0..9).ForEach({ , [char[]]$text.Substring(100 * $_, 50 + $_) })
        $row = Compare-SequenceModel $sequences -Family Frequency
        $earlier = New-Vlmc $sequences[0..7] -MaxDepth 0 -Smoothing 0.5
        $measure = Get-VlmcPrediction $earlier $sequences[8..9] | Measure-Prediction
        Assert-Near ($row.HeldOut, $row.LogLoss, $row.ErrorRate) (117, $measure.LogLoss, $measure.ErrorRate)
    }
    It 'shows why a family is left out in whole words' {
        $row = Compare-SequenceModel (1..50).ForEach({ $_ / 7 }) -Family Vlmc -WarningAction Ignore
        $lines = @($row | Out-String -Width 120 -Stream | Where-Object { $_.Trim() } | Select-Object -Skip 2)
        $start = $lines[0].IndexOf('Skipped')
        $lines.Count | Should -BeGreaterThan 1
        $lines.ForEach({ $_.Substring($start).Trim() }) -join ' ' | Should -BeExactly $row.Note
    }
    It 'gives every family refitted on all the data' {
        foreach ($row in Compare-SequenceModel $text.Substring(0, 600) -Seed 1) {
            (Measure-SequenceModel $row.GetModel() -Initial Extended).Count | Should -Be 600 -Because $row.Family
        }
    }
    It 'has rows that serve as models, named, piped, saved and after a job' {
        $row = Compare-SequenceModel $text -Family Vlmc
        $expected = (Get-SequenceForecast $row.GetModel() 'abc').P_a
        $row | Export-SequenceModel -Path TestDrive:/row.model
        $manifest = Get-ManifestPath
        $inJob, $returned = Start-Job -ArgumentList $row {
            Import-Module $using:manifest
            (Get-SequenceForecast $args[0] 'abc').P_a
            Compare-SequenceModel $using:text -Family Vlmc
        } | Receive-Job -Wait -AutoRemoveJob
        $answers = @(
            $inJob
            (Get-SequenceForecast $returned 'abc').P_a
            ($row | Get-SequenceForecast -Sequence 'abc').P_a
            (Get-VlmcPrediction $row 'abc' -IncludeNext)[-1].P_a
            (Get-SequenceForecast (Import-SequenceModel TestDrive:/row.model) 'abc').P_a
        )
        Assert-Near $answers (@($expected) * 5)
        @($row | Get-CtxContext).Count | Should -Be $row.GetModel().ContextCount
    }
    It 'warns when too little was held out' {
        Get-Warning { Compare-SequenceModel $text.Substring(0, 50) -Family Frequency, Vlmc } |
            Should -BeLike 'Only 10 *'
    }
    It 'skips the symbol families on measurements, with the reason' {
        $rows = Invoke-HmmSimulation $normal -Length 600 -Seed 1 | Compare-SequenceModel -Seed 1
        $rows.Family | Should -Be 'Hmm', 'Frequency', 'Vlmc', 'Bct', 'Bpho', 'Ngram'
        $rows[2].Note | Should -BeLike 'Skipped*-Quantile*'
        { $rows[2].GetModel() } | Should -Throw '*no Vlmc model*'
    }
    It 'scores a symbol seen only in the held-out part, and degenerate data' {
        foreach ($data in 'abababababababababac', 'aaaa', ((1..300).ForEach({ "t$_" }) * 2)) {
            $rows = Compare-SequenceModel $data -Seed 1 | Where-Object Note -NotLike 'Skipped*'
            $rows.Count | Should -BeGreaterOrEqual 4
            $rows.Where({ -not [double]::IsFinite($_.LogLoss) }) | Should -BeNullOrEmpty
        }
    }
    It 'refuses a bad -Holdout and too little data' {
        Assert-Fault { Compare-SequenceModel $text -Holdout 1 } HoldoutOutOfRange
        Assert-Fault { Compare-SequenceModel 'a' } TooLittleData
    }
}
