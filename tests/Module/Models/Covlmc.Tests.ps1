BeforeAll {
    $random = [Random]::new(1)
    $rows = foreach ($i in 1..1500) {
        [pscustomobject]@{
            Heat = [math]::Round($random.NextDouble() * 4 - 2, 3)
            Day = $random.Next(2) -eq 1
            Sky = ('clear', 'fog', 'rain')[$random.Next(3)]
        }
    }
    $symbols = [string[]]::new(1500)
    $symbols[0] = 'off'
    for ($i = 1; $i -lt 1500; $i++) {
        $last = $rows[$i - 1]
        $score = 1.5 * $last.Heat + 2 * ($last.Sky -eq 'rain') - 1.5 * $last.Day +
            1.5 * ($symbols[$i - 1] -eq 'on') - 0.5
        $symbols[$i] = $random.NextDouble() -lt 1 / (1 + [math]::Exp(-$score)) ? 'on' : 'off'
    }
    $model = New-Covlmc $symbols -Covariate $rows -Alpha 0.0001

    function Assert-Finite($Fitted, $Data, $Covariate) {
        $raw = Get-CovlmcPrediction $Fitted $Data $Covariate -IncludeNext -Raw
        @($raw.Probabilities).Where({ -not ($_ -gt 0 -and $_ -le 1) }) | Should -BeNullOrEmpty
        (Get-CovlmcCoefficient $Fitted -All).Where({ -not [double]::IsFinite($_.Estimate) }) | Should -BeNullOrEmpty
        (Invoke-CovlmcSimulation $Fitted $Covariate -Length 1).Symbol | Should -BeIn $Fitted.Alphabet
    }
}

Describe 'COVLMC' {
    It 'names the terms of numbers, booleans and text' {
        (Get-CovlmcCoefficient $model | Where-Object Context -EQ 'off').Term |
            Should -Be '(Intercept)', 'Heat', 'Day', 'Sky=fog', 'Sky=rain'
        (Format-CtxTree $model) -match 'logit\(on\) = .* Heat\[t-1\]' | Should -HaveCount 2
    }
    It 'reads rows from a CSV file, in <_> too' -ForEach 'en-US', 'de-DE', 'tr-TR' {
        $csv = $rows | ConvertTo-Csv
        $fitted = Use-Culture $_ { New-Covlmc $symbols ($csv | ConvertFrom-Csv) -Alpha 0.0001 }
        Get-CovlmcCoefficient $fitted | Should -Be (Get-CovlmcCoefficient $model)
    }
    It 'has a likelihood that is the sum of the predicted log-probabilities' {
        $logs = (Get-CovlmcPrediction $model).Probability.ForEach({ [math]::Log($_) })
        Assert-Near (Measure-SequenceModel $model -Initial Extended).LogLikelihood ($logs | Measure-Object -Sum).Sum
        Assert-Near (Measure-SequenceModel $model $symbols -Covariate $rows).LogLikelihood (
            $logs | Select-Object -Skip $model.Depth | Measure-Object -Sum
        ).Sum
    }
    It 'predicts the step after the data from the rows so far' {
        (Get-CovlmcPrediction $model $symbols[0..9] $rows[0..9] -IncludeNext)[-1].P_on |
            Should -Be (Get-CovlmcPrediction $model)[10].P_on
    }
    It 'treats a missing covariate as a gap, and a gap as a boundary' {
        $heat = $rows.Heat.ForEach({ "$_" })
        $heat[700] = 'NA'
        $split = New-Covlmc $symbols[0..699], $symbols[701..1499] @{ Heat = $rows.Heat[0..699 + 701..1499] }
        Assert-Near (
            New-Covlmc $symbols @{ Heat = $heat } | Get-CovlmcCoefficient
        ).Estimate (Get-CovlmcCoefficient $split).Estimate
    }
    It 'shows merged contexts' {
        $case = (
            Get-Content "$PSScriptRoot/../../Reference/covlmc.json" -Raw | ConvertFrom-Json
        ).Where({ $_.name -eq 'covlmc-merged' })[0].input
        $merged = New-Covlmc $case.x @{ z = $case.z } -Alpha $case.alpha -MinSize $case.minSize -MaxDepth 4
        (Format-CtxTree $merged) -match 'merged with' | Should -Not -BeNullOrEmpty
        (Get-CtxContext $merged).Count | Should -Be 5
    }
    It 'simulates a symbol per row, from a seed and initial values' {
        $plain = Invoke-CovlmcSimulation $model $rows[0..19] -Seed 1
        ($plain.Symbol -replace 'on', 1 -replace 'off', 0) -join '' | Should -Be '11000011011101111011'
        (Invoke-CovlmcSimulation $model $rows -Length 5 -Seed 1 -Init 'on', 'on', 'on').Symbol[0..2] |
            Should -Be 'on', 'on', 'on'
    }
    It 'tunes' {
        $tuned = Optimize-Covlmc $symbols $rows -Property Heat, Sky
        $tuned.Covariates | Should -Be 'Heat', 'Sky'
        $tuned.ContextCount, $tuned.CovariateDepth | Should -Be 2, 1
    }
    It 'names <Id>' -ForEach @(
        @{ Id = 'TooFewCovariates'; Like = '*10 rows, and 1500*'; Script = { New-Covlmc $symbols $rows[0..9] } }
        @{
            Id = 'TooFewCovariates'
            Like = '*10 rows, and 11*'
            Script = { Invoke-CovlmcSimulation $model $rows[0..9] -Length 11 }
        }
        @{
            Id = 'ColumnNotFound'
            Like = "*'Sky'*"
            Script = { Get-CovlmcPrediction $model 'on' @{ Heat = 1; Day = $true } }
        }
        @{
            Id = 'UnknownLevel'
            Like = "*'Sky' is 'snow' in row 1*"
            Script = { Get-CovlmcPrediction $model 'on' @{ Heat = 1; Day = $true; Sky = 'snow' } }
        }
        @{
            Id = 'InvalidCovariate'
            Like = "*'Heat' is 'hot'*"
            Script = { Get-CovlmcPrediction $model 'on' @{ Heat = 'hot'; Day = $true; Sky = 'fog' } }
        }
        @{
            Id = 'InvalidCovariate'
            Like = "*looks numeric*'oops'*"
            Script = { New-Covlmc $symbols @{ Heat = $rows.Heat[1..1499] + 'oops' } }
        }
        @{
            Id = 'TooManyLevels'
            Like = "*'Id'*-Property*"
            Script = { New-Covlmc $symbols @{ Id = (1..1500).ForEach({ "id$_" }) } }
        }
        @{ Id = 'CovariateNeeded'; Like = "*'Heat'*"; Script = { Measure-SequenceModel $model $symbols } }
        @{
            Id = 'UnknownSymbol'
            Like = "*'z' at position 2*"
            Script = { Get-CovlmcPrediction $model 'on', 'z' $rows[0..1] }
        }
        @{
            Id = 'UnexpectedCovariate'
            Like = '*Vlmc*'
            Script = { Measure-SequenceModel (New-Vlmc 'ab') -Covariate $rows }
        }
    ) { Assert-Fault $Script $Id $Like }
}

Describe 'COVLMC pitfalls' {
    It 'warns of a constant or collinear covariate, and stays finite' {
        foreach ($covariate in @{ A = $rows.Heat; B = @(0.1) * 1500 }, @{
            A = $rows.Heat
            B = $rows.Heat.ForEach({ 2 * $_ + 1 })
        }) {
            $fitted = New-Covlmc $symbols $covariate -WarningVariable warning 3>$null
            $warning | Should -BeLike "*'B' is constant or a combination*"
            $fitted.CovariateDepth | Should -Be 0
            Assert-Finite $fitted $symbols $covariate
        }
    }
    It 'stays finite under perfect separation, however far new covariates lie' {
        $separated = @(0) + $rows.Heat[0..1498].ForEach({ [int]($_ -gt 0) })
        $fitted = New-Covlmc $separated @{ Heat = $rows.Heat }
        (Get-CovlmcPrediction $fitted | Select-Object -Skip 1 | Measure-Prediction).ErrorRate | Should -Be 0
        Assert-Finite $fitted (0, 1, 0) @{ Heat = 1e9, -1e9, 0 }
    }
    It 'predicts counts plus one where one symbol was seen' {
        $fitted = New-Covlmc ('ab' * 50) @{ Heat = $rows.Heat[0..99] }
        Assert-Near (Get-CovlmcPrediction $fitted)[1].P_b (51 / 52)
    }
    It 'fits <Name>' -ForEach @(
        @{ Name = 'one repeated symbol'; Data = 'aaaa'; Length = 4 }
        @{ Name = 'a symbol seen only last'; Data = 'abac'; Length = 4 }
        @{ Name = 'short sequences'; Data = @('a'), ('a', 'b', 'a', 'b'); Length = 5 }
        @{ Name = '300 tokens'; Data = (1..300).ForEach({ "t$_" }) * 2; Length = 600 }
        @{ Name = 'a long run'; Data = 'ab' * 100 + 'a' * 5000 + 'b'; Length = 5201 }
        @{ Name = 'many short sequences'; Data = (1..3000).ForEach({ , [int[]](1, ($_ % 2)) }); Length = 6000 }
    ) {
        $covariate = @{ Heat = ($rows.Heat * 4)[0..($Length - 1)] }
        Assert-Finite (New-Covlmc $Data $covariate -MaxDepth 10000) $Data $covariate
        Assert-Finite (Optimize-Covlmc $Data $covariate 3>$null) $Data $covariate
    }
    It 'does not depend on the order of sequences, or on threads' {
        $first = New-Covlmc $symbols[0..599], $symbols[600..1499] $rows -ThrottleLimit 1 | Get-CovlmcCoefficient
        $second = New-Covlmc $symbols[600..1499], $symbols[0..599] $rows[600..1499 + 0..599] -ThrottleLimit 3 |
            Get-CovlmcCoefficient
        Assert-Near $second.Estimate $first.Estimate 1e-6
    }
}
