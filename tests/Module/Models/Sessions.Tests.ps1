BeforeAll {
    $visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
    $vlmc = New-Vlmc $visits -Session -Cutoff 0.01
    $ngram = New-Ngram $visits -Session
}

Describe 'Session models' {
    It 'give <_> a start and an end, also after storage' -ForEach 'Frequency', 'Vlmc', 'Bct', 'Ngram', 'Hmm', 'Bpho' {
        $model = (Compare-SequenceModel $visits -Session -Family $_ -Seed 1 -WarningAction Ignore).GetModel()
        $rows = Get-SequencePrediction $model 'login', 'quit'
        $rows.Actual | Should -Be 'login', 'quit', '(end)'
        if ($_ -ne 'Frequency') { $rows[0].Probability | Should -BeGreaterThan 0.6 }
        $measure = Measure-SequenceModel $model 'login', 'quit'
        Assert-Near $measure.LogLoss ($rows | Measure-Prediction).LogLoss
        Export-SequenceModel $model "$TestDrive/model.sqm"
        $serialized = [Management.Automation.PSSerializer]::Serialize($model)
        $copies = (Import-SequenceModel "$TestDrive/model.sqm"),
            [Management.Automation.PSSerializer]::Deserialize($serialized)
        foreach ($copy in $copies) {
            $copy.IsSession | Should -BeTrue
            Assert-Near (Get-SequencePrediction $copy 'login', 'quit').Probability $rows.Probability
        }
    }
    It 'show the start in contexts, and keep the markers out of the alphabet' {
        $vlmc.Alphabet | Should -Be 'buy', 'login', 'quit', 'search'
        (Format-CtxTree $vlmc -Ascii)[-1] | Should -Be '`- (start)  n=80  login=1.00'
        (Find-CtxNode $vlmc '(start)').GetPositions() | Select-Object -Unique | Should -Be 0
        (Get-VlmcPrediction $vlmc 'login', 'quit').Context | Should -Be '(start)', 'login', 'quit'
    }
    It 'keep a symbol that is spelled like a marker apart from it' {
        (Get-SequencePrediction $ngram 'login', '(end)', 'quit').IsNew | Should -Be $false, $true, $false, $false
        $model = New-Vlmc ((, ('(start)', '(end)', 'x')) * 20) -Session
        $rows = Get-VlmcPrediction $model '(start)', '(end)', 'x'
        $rows.Actual | Should -Be '(start)', '(end)', 'x', '((end))'
        $rows.Context[0] | Should -Be '((start))'
        $rows.Probability | Should -Be 1, 1, 1, 1
    }
    It 'stay at the end in a forecast, and stop there in a simulation' {
        Assert-Near (Get-SequenceForecast $vlmc -Steps 5).'P_(end)' 0, 0, 0.25, 1, 1
        (Invoke-VlmcSimulation $vlmc -Init 'login', 'search' -Seed 1).Symbol | Should -Be 'login', 'search', 'buy'
        $again = Invoke-SequenceSimulation $vlmc -Count 400 -Seed 1 | New-Vlmc -Session
        Assert-Near (Get-SequenceOutcome $again -Goal buy).Probability 0.75 0.07
    }
    It 'notice a session that stops halfway, wherever it stands' -ForEach 0, 40, 80 {
        $all = [Collections.Generic.List[object]]$visits
        $all.Insert($_, ('login', 'search'))
        foreach ($model in (New-Ngram $all -Session), (New-Vlmc $all -Session), (New-Bct $all -Session)) {
            foreach ($whole in $true, $false) {
                $row = Find-SequenceAnomaly $model $all -Top 1 -PerSequence:$whole
                "$($row.SequenceId) $($row.Position) $($row.Actual) $($row.Expected)" |
                    Should -Be "$($_ + 1) 3 (end) buy"
            }
        }
    }
    It 'are not taken in by a sequence that an n-gram model knows by heart' {
        $odd = 'quit', 'buy', 'login', 'buy', 'search'
        $model = New-Ngram ($visits + , $odd) -Session
        (Find-SequenceAnomaly $model $odd -PerSequence).Surprise |
            Should -BeGreaterThan (1.5 * (Measure-SequenceModel $model $odd).LogLoss)
    }
}

Describe 'Get-SequencePrediction' {
    It 'answers piped symbols as they arrive, as it would all at once' {
        $symbols = 'wipe', 'login', 'wipe', $null, 'buy'
        $sent = [Collections.Generic.List[object]]::new()
        $rows = $symbols | ForEach-Object { $sent.Add($_); $_ } | Get-SequencePrediction $ngram -Learn |
            Select-Object Probability, IsNew, @{ Name = 'Sent'; Expression = { $sent.Count } }
        $rows.Sent | Should -Be 2, 2, 3, 4, 5, 5
        $rows.IsNew | Should -Be $true, $false, $false, $false, $false, $false
        $rows.Probability | Should -Be (Get-SequencePrediction $ngram $symbols -Learn).Probability
    }
    It 'reads one piped string as characters, and numbers piped sequences' {
        ('abc' | Get-SequencePrediction (New-Ngram 'abcabc')).Actual | Should -Be 'a', 'b', 'c'
        ($visits[2..3] | Get-SequencePrediction $ngram).SequenceId | Should -Be 1, 1, 1, 1, 2, 2, 2
    }
    It 'learns a new symbol without changing the model' {
        $rows = Get-SequencePrediction $ngram ((, ('login', 'wipe')) * 100) -Learn
        $rows[-2].Predicted | Should -Be 'wipe'
        Assert-Near ($rows[-2].GetProbabilities() | Measure-Object -Sum).Sum 1
        (Get-SequencePrediction $ngram 'login', 'wipe')[1].IsNew | Should -BeTrue
    }
    It 'keeps the likeliest few under -Top, in rows and under -Raw' {
        $row = (Get-SequencePrediction $vlmc 'login', 'quit' -Top 2)[1]
        $row.Symbol1, $row.Probability1, $row.Symbol2, $row.Probability2 | Should -Be 'search', 0.75, 'quit', 0.25
        $row.PSObject.Properties.Name -like 'P_*' | Should -BeNullOrEmpty
        (Get-SequencePrediction $vlmc 'login', 'quit' -Top 2 -Raw).Symbol1 | Should -Be 'login', 'search', '(end)'
    }
    It 'measures a new symbol, also after a CSV file' {
        $rows = Get-SequencePrediction $ngram 'login', 'wipe'
        $copies = $rows | ConvertTo-Csv | ConvertFrom-Csv
        ($rows | Measure-Prediction).Count | Should -Be 3
        Assert-Near ($copies | Measure-Prediction).LogLoss ($rows | Measure-Prediction).LogLoss
    }
    It 'refuses to learn into a VLMC' {
        Assert-Fault { Get-SequencePrediction $vlmc 'login' -Learn } CannotLearn '*New-Ngram*'
    }
}

Describe '-AllowUnknown' {
    It 'reads a symbol that the model lacks as a gap, and names it' {
        $model = New-Vlmc ('aab' * 20)
        Assert-Fault { Measure-SequenceModel $model 'aazab' } UnknownSymbol
        Get-Warning { Get-VlmcPrediction $model 'aazab' -AllowUnknown } | Should -BeLike "*'z'*"
        (Get-VlmcPrediction $model 'aazab' -AllowUnknown -WarningAction Ignore).Probability |
            Should -Be (Get-VlmcPrediction $model 'a', 'a', $null, 'a', 'b').Probability
        $bct = New-Bct ('aab' * 20) 2
        $streamed = 'z', 'a', 'z', 'b' | Get-BctLogLoss -Model $bct -AllowUnknown -WarningAction Ignore
        Assert-Near $streamed.Loss (Get-BctLogLoss -Model $bct -Sequence $null, 'a', $null, 'b').Loss
    }
}

Describe 'Get-SequenceOutcome' {
    It 'counts what has happened already' {
        $pasts = @('login'), ('login', 'search', 'buy'), ('login', 'quit')
        $rows = Get-SequenceOutcome $vlmc $pasts -Goal buy
        Assert-Near $rows.Probability 0.75, 1, 0
        Assert-Near $rows.RemainingSteps 1.75, 0, 0
        (Get-SequenceOutcome $vlmc $pasts -Goal buy -Without search).Probability | Should -Be 0, 0, 0
    }
    It 'simulates where the model has no few states, and says so' {
        $row = Get-SequenceOutcome (New-Bct $visits 40 -Session -Beta 0.5) -Goal buy -Seed 4
        $row.IsExact, $row.Seed | Should -Be $false, 4
        Assert-Near $row.Probability 0.75 0.05
    }
    It 'says what to do about bad input' {
        Assert-Fault { Get-SequenceOutcome $vlmc -Goal Buy } UnknownGoal "*'buy'*"
        Assert-Fault { Get-SequenceOutcome (New-Ngram $visits) -Goal buy } NotASessionModel '*-Session*'
        $endless = New-Vlmc ((, ('a', 'a', 'a', $null, 'b')) * 20) -Session -MaxDepth 1
        Assert-Fault { Get-SequenceOutcome $endless -Goal b } SessionNeverEnds
        Assert-Fault { Invoke-SequenceSimulation $endless } SessionNeverEnds
    }
}

Describe 'Get-SequenceClass' {
    It 'applies Bayes'' rule' {
        $models = @{ mostlyA = New-Vlmc 'aaab' -MaxDepth 0; even = New-Vlmc 'ab' -MaxDepth 0 }
        $row = Get-SequenceClass $models 'aza' -Prior @{ mostlyA = 1; even = 3 }
        $row.Predicted | Should -Be 'even'
        Assert-Near $row.P_mostlyA (0.75 * 0.75 / (0.75 * 0.75 + 3 * 0.25))
    }
    It 'scores ends only when every model knows them' {
        $plain = New-Vlmc 'ab' -MaxDepth 0
        Assert-Near (Get-SequenceClass @{ x = $plain; y = New-Vlmc 'ab' -MaxDepth 0 -Session } 'abba').P_x 0.5
    }
    It 'says what to do about bad input' {
        Assert-Fault { Get-SequenceClass @{} 'a' } NoClasses
        Assert-Fault { Get-SequenceClass @{ a = 1 } 'a' } NotAModel
        Assert-Fault { Get-SequenceClass @{ a = $vlmc } 'a' -Prior @{ b = 1 } } InvalidPrior
    }
}

Describe 'Get-SequenceForecast -LongRun' {
    It 'gives the shares of a cycle' {
        $row = Get-SequenceForecast (New-Vlmc ('aab' * 30)) -LongRun
        Assert-Near $row.P_a, $row.P_b (2 / 3), (1 / 3)
    }
    It 'gives the stationary mean and variance of an HMM' {
        $model = New-HmmSpec 1, 0 (0.9, 0.1), (0.3, 0.7) (New-HmmEmission -Mean 0, 4 -Variance 1, 1)
        $row = Get-SequenceForecast $model -LongRun
        Assert-Near $row.Mean, $row.Variance 1, 4
    }
}

Describe 'The depth of a VLMC' {
    It 'warns when the default cap cuts it short, and has none under -Convention Vlmc' {
        $runs = ('0' * 150 + '1') * 4
        Get-Warning { New-Vlmc $runs } | Should -BeLike '*default -MaxDepth of 100*'
        Get-Warning { New-CtxTree $runs } | Should -BeLike '*default -MaxDepth of 100*'
        Get-Warning { New-Vlmc $runs -MaxDepth 100 } | Should -BeNullOrEmpty
        (New-Vlmc $runs -Convention Vlmc -Cutoff 0.1).Depth | Should -Be 150
    }
}

# Recorded from R's VLMC 1.4-4. In these the first symbol decides whether a node is pruned.
Describe 'The root under -Convention Vlmc' {
    It 'is pruned with the first symbol, and predicts without it' -ForEach @(
        @{ Text = '01212121212222222'; Cutoff = 2.014; LogLikelihood = -2.50201211769 }
        @{ Text = '0102020222020222222122'; Cutoff = 1.887; LogLikelihood = -15.5019095115 }
    ) {
        $model = New-Vlmc $Text -Convention Vlmc -Cutoff $Cutoff
        $models = $model, (New-Vlmc -Tree $model), (New-CtxTree $Text | New-Vlmc -Convention Vlmc -Cutoff $Cutoff)
        Assert-Near ($models | Measure-SequenceModel).LogLikelihood (@($LogLikelihood) * 3)
    }
}
