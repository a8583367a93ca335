BeforeAll {
    $random = [Random]::new(1)
    $rows = foreach ($t in 0..399) {
        $busy = [int][math]::Floor($t / 25) % 2
        [pscustomobject]@{
            load = 10 + 5 * $busy + 2 * $random.NextDouble()
            errors = $random.Next(2 + 6 * $busy)
            State = $random.NextDouble() -lt 0.2 + 0.6 * $busy ? 'slow' : 'ok'
            due = $t % 25 -eq 24 -or $random.Next(10) -eq 0 ? 'yes' : 'no'
        }
    }
    $truth = 0..399 | ForEach-Object { 1 + [math]::Floor($_ / 25) % 2 }
    $table = $rows | ConvertTo-Sequence -Property load, errors, State
    $pairs = $rows | ConvertTo-Sequence -Property load, errors
    $load = [double[]]$rows.load
    $mixed = New-Hmm $table -StateCount (1..3) -Family Normal, Poisson, Categorical -Seed 1 3>$null
    $labels = [object[]]::new(400)
    $labels[3] = 'calm'
    $labels[30] = 'busy'
}

Describe 'A model of a table' {
    It 'finds the states, and keeps the names of the columns' {
        $mixed = New-Hmm $table -StateCount 2 -Seed 1
        $decoded = Get-HmmPrediction $mixed
        $decoded.State | Should -Be $truth
        ($decoded | ConvertTo-Csv -UseQuotes Never)[0] | Should -Be 'SequenceId,Position,load,errors,State_2,State'
        $decoded.State_2 | Should -Be $rows.State
        $decoded[0].Observation1 | Should -Be $rows[0].load
    }

    It 'matches new columns by name and levels by text' {
        $slow = $rows.Where({ $_.State -eq 'slow' })
        $reordered = $slow | ConvertTo-Sequence -Property State, due, errors, load
        (Get-HmmPrediction $mixed $reordered).State_2 | Select-Object -Unique | Should -Be slow
        (Get-HmmPrediction $mixed $reordered).load | Should -Be $slow.load
        Assert-Fault { Get-HmmPrediction $mixed $pairs } DimensionMismatch "*'load', 'errors', 'State'*"
    }

    It 'refuses an unknown level, which the search for anomalies flags' {
        $later = $rows[0..9] | Select-Object *
        $later[4].State = 'down'
        $data = $later | ConvertTo-Sequence -Property load, errors, State
        Assert-Fault { Get-HmmPrediction $mixed $data } UnknownSymbol "*'State' is 'down' at position 5*"
        $top = Find-SequenceAnomaly $mixed $data -Top 1
        $top.Position, $top.UnseenCount | Should -Be 5, 1
        $top.Expected | Should -BeLike '*,ok'
    }

    It 'forecasts each column' {
        $step = Get-SequenceForecast $mixed
        $step.Predicted_State | Should -Be slow
        Assert-Near ($step.P_State_ok + $step.P_State_slow) 1
        $step.Mean_load | Should -BeGreaterThan 15
        $far = (Get-SequenceForecast $mixed -Steps 400)[-1]
        $long = Get-SequenceForecast $mixed -LongRun
        Assert-Near $long.P_State_ok, $long.Variance_load $far.P_State_ok, $far.Variance_load 1e-6
    }

    It 'has the long run of an autoregression' {
        $model = New-HmmSpec 1 1 (New-HmmEmission -Intercept 2 -Coefficient 0.5 -Variance 3)
        $long = Get-SequenceForecast $model 0, 1 -LongRun
        Assert-Near $long.Mean, $long.Variance 4, 4 1e-6
    }

    It 'reads its simulation back, also from CSV' {
        $drawn = Invoke-HmmSimulation $mixed 50 -Seed 1
        $copied = $drawn | ConvertTo-Csv | ConvertFrom-Csv
        $expected = (Measure-SequenceModel $mixed $drawn).LogLikelihood
        Assert-Near (Measure-SequenceModel $mixed $copied).LogLikelihood $expected
    }

    It 'names what does not go together' {
        Assert-Fault { New-Hmm $table -StateCount 2 -Family Normal, Poisson } SizeMismatch '*3 column*'
        Assert-Fault { New-Hmm $table -StateCount 2 -Family MultivariateNormal } NotANumber "*'State'*"
        Assert-Fault { New-Hmm $table -StateCount 2 -CovarianceType Tied } ConflictingParameters '*-CovarianceType*'
        Assert-Fault { New-Hmm $table -StateCount 2 -Lag 1 } ConflictingParameters '*one column*'
        Assert-Fault { New-Hmm $load -StateCount 2 -SemiSupervised } ConflictingParameters '*-Label*'
        Assert-Fault { New-Hmm $load -StateCount 2 -Covariate $rows -SojournFamily Gamma } ConflictingParameters
    }
}

Describe 'Each addition' {
    It 'is stored, decoded, forecast and drawn: <Name>' -ForEach @(
        @{ Name = 'mixed'; Fit = { New-Hmm $table -StateCount 2 -SojournFamily Poisson -Seed 1 } }
        @{ Name = 'tied'; Fit = { New-Hmm $pairs -StateCount 2 -CovarianceType Tied -Seed 1 } }
        @{ Name = 'lag'; Fit = { New-Hmm $load -StateCount 2 -Lag 2 -Seed 1 } }
        @{ Name = 'covariate'; Fit = { New-Hmm $load -StateCount 2 -Covariate $rows -Property due -Seed 1 } }
        @{ Name = 'labels'; Fit = { New-Hmm $load -Label $labels -SemiSupervised -Seed 1 } }
    ) {
        $model = & $Fit 3>$null
        $model | Export-SequenceModel -Path "$TestDrive/m.model" -IncludeTrainingData
        $answers = foreach ($one in $model, (Import-SequenceModel "$TestDrive/m.model")) {
            @(
                Get-HmmPrediction $one -Method Smoothed | ConvertTo-Csv
                Get-HmmParameter $one 3>$null | ConvertTo-Csv
                Get-SequenceForecast $one | ConvertTo-Csv
                Find-SequenceAnomaly $one -Top 3 | ConvertTo-Csv
            ) -join "`n"
        }
        $answers[1] | Should -BeExactly $answers[0]
        Assert-Near (Measure-SequenceModel $model).LogLikelihood $model.LogLikelihood
        $null = Export-SequencePlot -InputObject $model -Path "$TestDrive/m.svg"
        Get-Content "$TestDrive/m.svg" -Raw | Should -Match ($model.ColumnNames ? 'errors' : 'Observation')
    }

    It 'moves on the covariates of the row before' {
        $model = New-Hmm $load -StateCount 2 -Covariate $rows -Property due -Seed 1
        $states = (Invoke-HmmSimulation $model -Covariate $rows -Seed 1).State
        $before = (0..398).Where({ $states[$_] -ne $states[$_ + 1] })
        $rows[$before].due | Select-Object -Unique | Should -Be yes
        Assert-Fault { Get-HmmPrediction $model $load } CovariateNeeded '*due*'
    }

    It 'names states from one label each' {
        $decoded = New-Hmm $load -Label $labels -SemiSupervised -Seed 1 | Get-HmmPrediction
        $decoded.Label | Should -Be $truth.ForEach({ $_ -eq 1 ? 'calm' : 'busy' })
    }
}

Describe 'A fit' {
    It 'lets new data begin in any state, and keeps the likelihood of its own' {
        $model = New-Hmm $load -StateCount 2 -Seed 1
        Assert-Near $model.Initial (1, 0)
        (Get-HmmPrediction $model 16, 16.2).State | Should -Be 2, 2
        Assert-Near (Measure-SequenceModel $model $load).LogLikelihood $model.LogLikelihood
        (Find-SequenceAnomaly $model 16, 16.2, 18.5 -Top 1).Position | Should -Be 3
    }

    It 'is not taken over by a column of coin flips' {
        $coins = [Random]::new(2)
        $vectors = $load | ForEach-Object { , ($_, $coins.Next(2)) }
        (New-Hmm $vectors -StateCount 2 -Family MultivariateNormal -Seed 1 | Get-HmmPrediction).State |
            Should -Be $truth
    }

    It 'names twin states, and leaves the zeros of a start alone' {
        $twins = New-HmmSpec (0.5, 0.5) ((0.5, 0.5), (0.5, 0.5)) (New-HmmEmission -Mean 5, 5 -Variance 1)
        Get-Warning { New-Hmm $load -Start $twins } | Should -BeLike '*States 1 and 2*alike*'
        $onward = New-HmmSpec (1, 0) ((0.9, 0.1), (0, 1)) (New-HmmEmission -Mean 11, 16 -Variance 1)
        $fit = New-Hmm $load[0..49] -Start $onward -Smoothing 1
        $fit.Initial[1], $fit.Transition[1][0] | Should -Be 0, 0
    }

    It 'warns of <Name>: <Warns>' -ForEach @(
        @{ Name = 'event ids'; Warns = $true; Draw = { (4624, 4625, 4634, 4672, 4688, 4768)[$random.Next(6)] } }
        @{ Name = 'status codes'; Warns = $true; Draw = { (200, 200, 200, 304, 404, 500)[$random.Next(6)] } }
        @{ Name = 'counts'; Warns = $false; Draw = { $random.Next(4) * $random.Next(30) } }
        @{ Name = 'readings'; Warns = $false; Draw = { 4600 + $random.Next(40) + $random.Next(40) } }
        @{ Name = 'two levels'; Warns = $false; Draw = { 20 + 60 * ($_ -gt 150) + $random.Next(3) } }
        @{ Name = 'tens'; Warns = $false; Draw = { 1000 + 10 * $random.Next(12) } }
    ) {
        $values = 1..300 | ForEach-Object $Draw
        "$(Get-Warning { New-Hmm $values -StateCount 1 })" -like '*-AsText*' | Should -Be $Warns
    }
}
