Describe 'New-HmmSojourn from durations' {
    It 'gives what gammafit of mhsmm 0.4.21 gives' {
        $plain = New-HmmSojourn -Family Gamma -Duration 3, 5, 4, 8, 12, 6, 7, 2, 9, 5
        $weighted = New-HmmSojourn -x (1..6) -wt 1, 4, 9, 6, 3, 1
        Assert-Near $plain.Shape, $plain.Scale 4.3601720355, 1.39902736643 1e-4
        Assert-Near $weighted.Shape, $weighted.Scale 7.492370489566, 0.450458236776 1e-4
    }

    It 'fits a state to each list' {
        $table = New-HmmSojourn -Family Table -Duration (1, 3, 3), (2, 4) -Weight (2, 1, 1), (3, 1)
        Assert-Near $table.Probability (0.5, 0, 0.5, 0), (0, 0.75, 0, 0.25)
    }

    It 'keeps a shift that is given' {
        $sojourn = New-HmmSojourn -Family Poisson -Duration (5, 6, 10), (3, 5) -Shift 2
        Assert-Near $sojourn.Lambda, $sojourn.Shift (5, 2), (2, 2)
    }

    It 'refuses <Script>' -ForEach @(
        @{ Script = { New-HmmSojourn -Duration 3, 0 }; Id = 'InvalidDuration'; Message = 'Value 2*is 0*above 0*' }
        @{ Script = { New-HmmSojourn -Duration (1, 2), (3, -1) }; Id = 'InvalidDuration'; Message = '*state 2*' }
        @{ Script = { New-HmmSojourn -Duration 1, 1e9 }; Id = 'InvalidDuration'; Message = '*at most*' }
        @{ Script = { New-HmmSojourn -Duration 1, 2.5 -Family Poisson }; Id = 'InvalidDuration'; Message = '*whole*' }
        @{ Script = { New-HmmSojourn -Duration 1, $null }; Id = 'NotANumber'; Message = 'Value 2*' }
        @{ Script = { New-HmmSojourn -Duration @() }; Id = 'NoDurations'; Message = '*empty*' }
        @{ Script = { New-HmmSojourn -Duration 4, 4 }; Id = 'DurationsAlike'; Message = '*is 4*' }
        @{ Script = { New-HmmSojourn -Duration 1, 2 -Weight 1 }; Id = 'SizeMismatch'; Message = '-Weight has 1*' }
        @{ Script = { New-HmmSojourn -Duration 1, 2 -Weight 1, -1 }; Id = 'InvalidWeight'; Message = 'Value 2*' }
        @{ Script = { New-HmmSojourn -Duration 1, 2 -Weight 0, 0 }; Id = 'InvalidWeight'; Message = 'Every*' }
        @{ Script = { New-HmmSojourn -Duration 1, 2 -Shift 1 }; Id = 'ConflictingParameters'; Message = '-Shift*' }
        @{ Script = { New-HmmSojourn -Lambda 1 -type Gamma }; Id = 'ConflictingParameters'; Message = '*of Poisson*' }
        @{ Script = { New-HmmSojourn -x 2, 5 -Family Poisson -Shift 3 }; Id = 'InvalidShift'; Message = '*duration 2*' }
    ) { Assert-Fault $Script $Id $Message }
}

Describe 'New-HmmSpec without an emission' {
    BeforeAll { $chain = New-HmmSpec (0.5, 0.5) ((0.9, 0.1), (0.2, 0.8)) }

    It 'shows its states' {
        $rows = Invoke-HmmSimulation (New-HmmSpec (1, 0) ((0, 1), (1, 0))) -N 4 -Seed 1
        $rows.State | Should -Be 1, 2, 1, 2
        $rows.Observation | Should -Be 1, 2, 1, 2
    }

    It 'scores a path by the chain alone, also after a round trip through a file' {
        $chain | Export-SequenceModel -Path TestDrive:/chain.model
        $score = Measure-SequenceModel (Import-SequenceModel TestDrive:/chain.model) 1, 1, 2, 2
        Assert-Near $score.LogLikelihood, $score.ParameterCount ([math]::Log(0.5 * 0.9 * 0.1 * 0.8)), 3
    }

    It 'is fitted by counting moves' {
        $fit = New-Hmm (1, 1, 1, 2, 2, 1, 2) $chain
        Assert-Near $fit.Transition (0.5, 0.5), (0.5, 0.5)
        (Get-HmmParameter $fit 3>$null).Kind | Should -Not -Contain Probability
    }
}

Describe 'Invoke-HmmSmoothing' {
    BeforeAll { $noisy = 'aaaaabaaaaaabbbbbabbbbbbaaaaaaa' }

    It 'removes blips and fills gaps' {
        $symbols = [object[]]$noisy.ToCharArray()
        $symbols[2] = $null
        -join (Invoke-HmmSmoothing $symbols).Label | Should -BeExactly ('a' * 12 + 'b' * 12 + 'a' * 7)
    }

    It 'starts from the shares of symbols and pairs, and from the diagonals that are given' {
        $model = (Invoke-HmmSmoothing 1, 1, 2, 3, 1 -MaxIterations 0 -Raw).GetModel()
        Assert-Near $model.Initial, $model.Transition, $model.Emission.Probability[0] (0.6, 0.2, 0.2),
            ((0.5, 0.5, 0), (0, 0, 1), (1, 0, 0)), (0.5, 0.25, 0.25)

        $model = (Invoke-HmmSmoothing $noisy -trans 0.9, 0.7 -Emission 0.6 -maxit 0 -Raw).GetModel()
        Assert-Near $model.Transition, $model.Emission.Probability ((0.9, 0.1), (0.3, 0.7)), ((0.6, 0.4), (0.4, 0.6))
    }

    It 'gives a model that smooths data which begins in another state' {
        $model = (Invoke-HmmSmoothing $noisy -Raw).GetModel()
        -join (Get-HmmPrediction $model 'bbbbabbb').Label | Should -BeExactly 'bbbbbbbb'
    }

    It 'shows symbols that are fractions' {
        Invoke-HmmSmoothing 1.5, 1.5, 2.5 | Select-Object -First 1 | Out-String | Should -Match '1 1\.5 +1 1\.5'
    }

    It 'warns when a state does not show the symbol that it is named after' {
        Get-Warning { Invoke-HmmSmoothing $noisy -Emission 0.2 } | Select-Object -First 1 |
            Should -BeLike "*'a' mostly shows 'b'*"
    }

    It 'refuses <Script>' -ForEach @(
        @{ Script = { Invoke-HmmSmoothing 'abc' -Emission 1.5 }; Id = 'InvalidEmission'; Message = '*0 to 1*' }
        @{ Script = { Invoke-HmmSmoothing 'abc' -Initial 0.5, 0.5 }; Id = 'SizeMismatch'; Message = '*3 symbols*' }
        @{ Script = { Invoke-HmmSmoothing 'abc' -trans (1, 0), (0, 1) }; Id = 'SizeMismatch'; Message = '*2 rows*' }
        @{ Script = { Invoke-HmmSmoothing ((1..300) * 9) }; Id = 'TooManySymbols'; Message = '*New-Hmm*' }
    ) { Assert-Fault $Script $Id $Message }
}
