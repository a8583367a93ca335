BeforeAll {
    $classic = New-HmmSpec -Initial (1 / 3), (1 / 3), (1 / 3) -Transition (0.8, 0.05, 0.15), (0.5, 0.2, 0.3),
        (0.1, 0.5, 0.4) `
        -Emission (New-HmmEmission -Mean -3, 0, 2 -Variance 2, 1, 0.5)
    $sticky, $swap = ((0.9, 0.1), (0.1, 0.9)), ((0, 1), (1, 0))
    $normal = New-HmmEmission -Mean 0, 3 -Variance 1
    $stay = New-HmmSojourn -Probability (0.5, 0.3, 0.2), (0.5, 0.5)
    $vectors = New-HmmSpec (0.5, 0.5) $sticky (New-HmmEmission -Mean (0, 0), (3, 3) -Covariance (1, 0), (0, 1))
}

Describe 'Specifying a model' {
    It 'reads a double[,] and numeric text as it reads rows' {
        $matrix = [double[, ]]::new(2, 2)
        $matrix[0, 0], $matrix[0, 1], $matrix[1, 0], $matrix[1, 1] = 0.7, 0.3, 0.2, 0.8
        Assert-Near (New-HmmSpec -init '0.5', '0.5' -trans $matrix -Emission $normal).Transition 0.7, 0.3, 0.2, 0.8
    }

    It 'cannot be changed through what it returns' {
        $classic.Transition[0][0] = 9
        $classic.Emission.Mean[0] = 9
        Assert-Near $classic.Transition[0][0], $classic.Emission.Mean[0] 0.8, -3
    }

    It 'names the fault: <Message>' -ForEach @(
        @{
            Id = 'InvalidProbability'
            Message = '*row 2 of -Transition sum to 0.9,*'
            Script = { New-HmmSpec (1, 0) ((0.5, 0.5), (0.4, 0.5)) $normal }
        }
        @{
            Id = 'InvalidProbability'
            Message = '*transpose*'
            Script = { New-HmmSpec (1, 0) ((0.9, 0.3), (0.1, 0.7)) $normal }
        }
        @{
            Id = 'InvalidProbability'
            Message = 'Value 2 of -Initial is -0.5*'
            Script = { New-HmmSpec (1.5, -0.5) $sticky $normal }
        }
        @{ Id = 'SizeMismatch'; Message = '-Initial is for 3*'; Script = { New-HmmSpec (1, 0, 0) $sticky $normal } }
        @{
            Id = 'SizeMismatch'
            Message = '-Emission is for 3*'
            Script = { New-HmmSpec (1, 0) $sticky $classic.Emission }
        }
        @{
            Id = 'SizeMismatch'
            Message = '*row 2 of -Transition is 1,*'
            Script = { New-HmmSpec (1, 0) ((0.5, 0.5), 1) $normal }
        }
        @{
            Id = 'SizeMismatch'
            Message = '*parentheses*'
            Script = { New-HmmSpec (1, 0) (0.9, 0.1, 0.1, 0.9) $normal }
        }
        @{
            Id = 'SizeMismatch'
            Message = '*3 symbols*'
            Script = { New-HmmEmission -Probability (0.5, 0.5), (1, 0) -Alphabet abc }
        }
        @{
            Id = 'DiagonalNotZero'
            Message = '*diagonal*row 1*'
            Script = { New-HmmSpec (1, 0) ((0.5, 0.5), (0.5, 0.5)) $normal $stay }
        }
        @{ Id = 'InvalidVariance'; Message = '*0 for state 2*'; Script = { New-HmmEmission -Mean 0, 1 -Variance 1, 0 } }
        @{
            Id = 'InvalidMean'
            Message = '*NaN for state 1*'
            Script = { New-HmmEmission -Mean ([double]::NaN) -Variance 1 }
        }
        @{ Id = 'NotANumber'; Message = "Value 2 of -Lambda is 'x'*"; Script = { New-HmmEmission -Lambda 1, x } }
        @{
            Id = 'InvalidCovariance'
            Message = '*state 1 is not positive definite*'
            Script = { New-HmmEmission -Mean 0, 0 -Covariance (1, 2), (2, 4) }
        }
        @{
            Id = 'InvalidCovariance'
            Message = '*not symmetric*'
            Script = { New-HmmEmission -Mean 0, 0 -Covariance (1, 0.5), (0, 1) }
        }
        @{ Id = 'InvalidShift'; Message = '*1.5 for state 2*'; Script = { New-HmmSojourn -Lambda 2, 2 -Shift 1, 1.5 } }
        @{
            Id = 'NoDuration'
            Message = 'State 2*'
            Script = { New-HmmSojourn -Lambda 2, 2 -Shift 1, 9 -MaxDuration 5 }
        }
    ) { Assert-Fault $Script $Id $Message }

    It 'warns when the cap cuts off real mass, and not otherwise' {
        Get-Warning { New-HmmSojourn -Shape 1, 3 -Scale 2 -MaxDuration 15 } | Should -BeLike '*cuts off*state 2*'
        Get-Warning { New-HmmSojourn -Shape 1, 3 -Scale 2 } | Should -BeNullOrEmpty
        Assert-Near (New-HmmSojourn -Probability 0.25, 0.25, 0.5 -MaxDuration 2 3>$null).Probability 0.5, 0.5
    }

    It 'takes a model of one state' {
        $model = New-HmmSpec 1 1 (New-HmmEmission -Mean 0 -Variance 1)
        $row = Get-HmmPrediction $model 0 -Method Smoothed
        Assert-Near $row.State, $row.P_1, (Measure-SequenceModel $model 0).LogLikelihood 1, 1,
            (-0.5 * [math]::Log(2 * [math]::PI))
        (Invoke-HmmSimulation $model 1).State | Should -Be 1
    }
}

Describe 'Invoke-HmmSimulation' {
    It 'gives the same draws for a seed in every release' {
        $raw = Invoke-HmmSimulation $classic 8 -Seed 42 -Raw
        $raw.State | Should -Be 3, 2, 3, 3, 3, 2, 1, 1
        Assert-Near $raw.Observation[0, 7] 2.62130338367787, -4.18113824764833
        $counts = New-HmmSpec (0.5, 0.5) $swap (New-HmmEmission -Lambda 3, 500) (New-HmmSojourn -Shape 2, 4 -Scale 1)
        (Invoke-HmmSimulation $counts 10 -Seed 42).Observation | Should -Be 490, 524, 487, 2, 2, 2, 472, 470, 565, 507
    }

    It 'makes a sequence per length, and reports a seed that repeats them' {
        $rows = Invoke-HmmSimulation $classic 2, 0, 1
        $rows.ForEach({ "$($_.SequenceId):$($_.Position)" }) | Should -Be '1:1', '1:2', '3:1'
        ($rows | ConvertTo-Csv -UseQuotes Never)[0] | Should -Be 'SequenceId,Position,State,Observation,Seed'
        (Invoke-HmmSimulation $classic 2, 0, 1 -Seed $rows[0].Seed -Raw).Observation | Should -Be $rows.Observation
    }

    It 'spreads vectors over columns, which read back as data' {
        $rows = Invoke-HmmSimulation $vectors 20 -Seed 1
        $csv = $rows | ConvertTo-Csv -UseQuotes Never
        $csv[0] | Should -Be 'SequenceId,Position,State,Observation1,Observation2,Seed'
        $raw = Invoke-HmmSimulation $vectors 20 -Seed 1 -Raw
        foreach ($data in $rows, ($csv | ConvertFrom-Csv), $raw.Observation, $raw.GetSequences()) {
            (Get-HmmPrediction $vectors $data).Observation2 | Should -Be $raw.Observation2
        }
    }
}

Describe 'Get-HmmPrediction' {
    It 'recovers most of the simulated states' {
        $rows = Invoke-HmmSimulation $classic 300 -Seed 1
        $states = ($rows | Get-HmmPrediction $classic).State
        (0..299).Where({ $states[$_] -ne $rows[$_].State }).Count | Should -BeLessThan 50
    }

    It 'has the same columns under <_>' -ForEach 'de-DE', 'tr-TR' {
        Use-Culture $_ {
            (Get-HmmPrediction $classic '0.5', $null | ConvertTo-Csv -UseQuotes Never)[0] |
                Should -Be 'SequenceId,Position,Observation,State'
            $rows = Get-HmmPrediction $classic '0.5', $null -Method Filtered
            ($rows | ConvertTo-Csv -UseQuotes Never)[0] | Should -Be 'SequenceId,Position,Observation,State,P_1,P_2,P_3'
            $rows.Observation | Should -Be 0.5, $null
        }
    }

    It 'gives the same under -Raw' {
        $rows, $raw = (Get-HmmPrediction $classic (1, 2), (, -3) -Method Smoothed), (
            $classic | Get-HmmPrediction -newdata (1, 2), (, -3) -Method Smoothed -Raw
        )
        foreach ($name in $rows[0].PSObject.Properties.Name) { $raw.$name | Should -Be $rows.$name }
        $rows[0].PSObject.Properties.Name | Should -Be SequenceId, Position, Observation, State, P_1, P_2, P_3
        Assert-Near $raw.Probabilities $rows.GetProbabilities()
    }

    It 'does not look ahead when filtering' {
        foreach ($model in $classic, (New-HmmSpec (0.5, 0.5) $swap $normal $stay)) {
            (Get-HmmPrediction $model 0.4, 2, 1, 1e6, 3 -Method Filtered).P_1[0..2] |
                Should -Be (Get-HmmPrediction $model 0.4, 2, 1 -Method Filtered).P_1
        }
    }

    It 'sends ties to the first state' {
        $twins = New-HmmSpec (0.5, 0.5) ((0.5, 0.5), (0.5, 0.5)) (New-HmmEmission -Mean 0, 0 -Variance 1)
        foreach ($method in 'Viterbi', 'Smoothed', 'Filtered') {
            (Get-HmmPrediction $twins ([double[]]::new(9000)) -Method $method -Raw).State -ne 1 | Should -BeNullOrEmpty
        }
    }

    It 'keeps control characters out of the terminal' {
        $model = New-HmmSpec 1 1 (New-HmmEmission -Probability 1 -Alphabet @("`e[31m"))
        foreach (
            $shown in $model, $model.Emission, (Invoke-HmmSimulation $model 1),
                (Get-HmmPrediction $model @("`e[31m") -Raw)
        ) {
            $shown | Out-String | Should -BeLike '*\u001B*'
        }
    }

    It 'refuses values that the emission cannot take' {
        Assert-Fault { Get-HmmPrediction $classic 1, ([double]::PositiveInfinity) } NotFinite '*position 2*'
        Assert-Fault {
            Get-HmmPrediction (New-HmmSpec 1 1 (New-HmmEmission -Lambda 2)) 1, 2.5
        } NotACount "*'2.5' at position 2*"
        Assert-Fault {
            Get-HmmPrediction (New-HmmSpec 1 1 (New-HmmEmission -Probability 0.5, 0.5 -Alphabet ab)) abz
        } UnknownSymbol "*'z' at position 3*"
        Assert-Fault { Get-HmmPrediction $vectors 1, 2 } DimensionMismatch
        Assert-Fault { Get-HmmPrediction $classic } NoTrainingData
    }

    Context '<Method> on a <Kind> model' -ForEach @(
        foreach ($method in 'Viterbi', 'Smoothed', 'Filtered') {
            @{ Method = $method; Kind = 'Markov' }, @{ Method = $method; Kind = 'semi-Markov' }
        }
    ) {
        BeforeAll {
            function New-Model($Emission) {
                $Kind -eq 'Markov' ?
                    (New-HmmSpec (0.5, 0.5) $sticky $Emission) : (New-HmmSpec (0.5, 0.5) $swap $Emission $stay)
            }
        }

        It 'survives an outlier' {
            $raw = Get-HmmPrediction (New-Model $normal) 0.1, -0.2, 0.3, 1e6 -Method $Method -Raw
            Assert-Near $raw.LogLikelihood (-0.5 * 999997 * 999997)
            $raw.State | Should -Be 1, 1, 1, 2
        }

        It 'names the position that no state can emit' {
            $model = New-Model (New-HmmEmission -Probability (1, 0), (1, 0) -Alphabet ab)
            Assert-Fault {
                Get-HmmPrediction $model aab -Method $Method
            } ImpossibleData "No state can emit*'b' at position 3 of sequence 1*"
            Assert-Fault {
                Get-HmmPrediction $model ('a' * 7000 + 'b' + 'a' * 2000 + 'ba') -Method $Method
            } ImpossibleData '*position 7001 *'
        }

        It 'takes a symbol that one state cannot emit' {
            $raw = Get-HmmPrediction (
                New-Model (New-HmmEmission -Probability (1, 0), (0.5, 0.5) -Alphabet ab)
            ) aba -Method $Method -Raw
            [double]::IsFinite($raw.LogLikelihood) | Should -BeTrue
            $raw.State[1] | Should -Be 2
        }
    }
}

Describe 'The generator that a -Sample block gets' {
    It 'follows -Seed in every method' {
        $emission = New-HmmEmission -Parameter 1 -Density { 1 } -Sample {
            $random = $args.Where({ $_ -is [Random] })[0]
            $bytes = [byte[]]::new(4)
            $random.NextBytes($bytes)
            [BitConverter]::ToUInt32($bytes) + $random.Next([int]::MinValue, [int]::MaxValue) + $random.NextSingle()
        }
        $model = New-HmmSpec 1 1 $emission
        $draws = foreach ($seed in 1, 1, 2) { (Invoke-HmmSimulation $model -Length 1 -Seed $seed).Observation }
        $draws[1] | Should -Be $draws[0]
        $draws[2] | Should -Not -Be $draws[0]
    }
}
