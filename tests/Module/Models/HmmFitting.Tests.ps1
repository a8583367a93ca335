BeforeAll {
    $sticky = (0.9, 0.1), (0.2, 0.8)
    $truth = New-HmmSpec (0.5, 0.5) $sticky (New-HmmEmission -Mean 5, 0 -Variance 1, 0.5)
    $rows = Invoke-HmmSimulation $truth 300, 100 -Seed 1
    $x = [double[]]$rows.Observation
    $semi = New-HmmSpec (0.5, 0.5) ((0, 1), (1, 0)) $truth.Emission (New-HmmSojourn -Shape 2, 2 -Scale 2)
}

Describe 'New-Hmm from a start' {
    It 'keeps the start when no iteration is allowed' {
        $fit = New-Hmm $x -Start $truth -MaxIterations 0
        Assert-Near $fit.Transition, $fit.Emission.Mean, $fit.LogLikelihood $sticky, (5, 0),
            (Measure-SequenceModel $truth $x).LogLikelihood
    }

    It 'does not claim to have converged at the cap' {
        $fit = New-Hmm $x -Start $truth -MaxIterations 1 -WarningVariable warned 3>$null
        $fit.Converged, $fit.Iterations, $fit.History.Count | Should -Be $false, 1, 2
        "$warned" | Should -BeLike '*did not converge*-MaxIterations*'
    }

    It 'reports the likelihood of the parameters that it returns' {
        $fit = $rows | New-Hmm -Start $truth
        $measure = Measure-SequenceModel $fit
        $fit.Converged | Should -BeTrue
        Assert-Near $measure.LogLikelihood, $measure.ParameterCount, $measure.Count, $measure.Bic $fit.LogLikelihood,
            7, 400, $fit.Candidates.Bic
        (Get-HmmPrediction $fit).Count | Should -Be 400
    }

    It 'does not depend on the order of the sequences' {
        $one, $other = ($x[0..99], $x[100..399]), ($x[100..399], $x[0..99]) |
            ForEach-Object { New-Hmm $_ -Start $truth }
        Assert-Near $one.Transition, $one.Emission.Variance $other.Transition, $other.Emission.Variance
    }

    It 'keeps what is locked' {
        Assert-Near (New-Hmm $x -Start $truth -LockTransition).Transition $sticky
        Assert-Near (New-Hmm $x -Start $truth -LockEmission).Emission.Mean 5, 0
        Assert-Near (New-Hmm $x -Start $semi -LockSojourn).Sojourn.Probability $semi.Sojourn.Probability
    }

    It 'lets sojourns outgrow a cap that the user did not set' {
        $long = New-HmmSpec (0.5, 0.5) ((0, 1), (1, 0)) $truth.Emission (New-HmmSojourn -Lambda 80, 80)
        Assert-Near (Invoke-HmmSimulation $long 1000 -Seed 1 | New-Hmm -Start $semi).Sojourn.MeanDuration 81, 81 0.15
    }

    It 'takes many short sequences beside a long one' {
        $parts = [object[]]::new(30001)
        [Array]::Fill($parts, [object][double[]](0.1, 5.2))
        $parts[0] = (Invoke-HmmSimulation $truth 100000 -Seed 1 -Raw).Observation
        $before = [GC]::GetTotalAllocatedBytes()
        (New-Hmm $parts -Start $truth -MaxIterations 1 3>$null | Measure-SequenceModel).Count | Should -Be 160000
        [GC]::GetTotalAllocatedBytes() - $before | Should -BeLessThan 200MB
    }
}

Describe 'New-Hmm without a start' {
    It 'numbers the states by ascending mean, whatever the seed' {
        foreach ($seed in 1, 2) { Assert-Near (New-Hmm $x -StateCount 2 -Seed $seed).Emission.Mean 0, 5 0.15 }
    }

    It 'gives the same fit again, on any number of threads and in parallel runspaces' {
        $first = New-Hmm $x -StateCount 3 -Seed 7 -ThrottleLimit 1 3>$null
        $null = New-Hmm abba -StateCount 2
        (New-Hmm $x -StateCount 3 -Seed 7 -ThrottleLimit 4 3>$null).History | Should -Be $first.History
        $manifest = Get-ManifestPath
        1, 2 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            (New-Hmm $using:x -StateCount 3 -Seed 7 3>$null).LogLikelihood
        } |
            Should -Be $first.LogLikelihood, $first.LogLikelihood
    }

    It 'chooses the number of states by BIC' {
        $fit = New-Hmm $x -StateCount (1..3) -Seed 1
        $fit.StateCount | Should -Be 2
        $fit.Candidates.IsBest | Should -Be $false, $true, $false
    }

    It 'finds a rare state that lasts' {
        $rare = New-HmmSpec (1, 0) ((0.998, 0.002), (0.05, 0.95)) (New-HmmEmission -Mean 0, 0 -Variance 1, 0.02)
        $fit = Invoke-HmmSimulation $rare 5000 -Seed 3 | New-Hmm -StateCount 2 -Seed 1
        Assert-Near ($fit.Emission.Variance | Sort-Object) 0.02, 1 0.06
    }

    It 'reads <Data> as <Family>' -ForEach @(
        @{ Data = 'abab'; Family = 'Categorical' }, @{ Data = '0120'; Family = 'Categorical' }, @{
            Data = 0, 1, 1, 0
            Family = 'Categorical'
        }
        @{
            Data = 'Paid', 'Post', $null, 'Paid'
            Family = 'Categorical'
        }, @{ Data = 1, 5, $null, 9; Family = 'Normal' }, @{ Data = '1.5', 'NA', '2.5', '7'; Family = 'Normal' }
    ) { (New-Hmm $Data -StateCount 1).Emission.Family | Should -Be $Family }

    It 'fits 300 symbols, and one' {
        (
            New-Hmm ((1..300).ForEach({ "t$_" }) * 3) -StateCount 2 -Restarts 2 -Seed 1 3>$null
        ).Emission.Alphabet.Count | Should -Be 300
        Assert-Near (New-Hmm aaaa -StateCount 2 -SojournFamily Gamma -Seed 1 3>$null).LogLikelihood 0
    }

    It 'fits stays that are longer than the cap' {
        (
            New-Hmm ('a' * 30 + 'b' * 30) -StateCount 2 -SojournFamily Table -MaxDuration 3 -Seed 1 3>$null
        ).LogLikelihood | Should -BeGreaterThan -42
    }

    It 'holds a collapsed state at a floor, and says so' {
        $fit = New-Hmm 0.1, -0.2, 0.3, 1e6 -StateCount 2 -Seed 1 -WarningVariable warned 3>$null
        Assert-Near $fit.Emission.Mean (0.2 / 3), 1e6
        "$warned" | Should -BeLike 'State 2 collapsed*floor*'
        $fit = New-Hmm (1, 2), (2, 4), (3, 6) -StateCount 1 -Family MultivariateNormal -WarningVariable warned 3>$null
        Assert-Near $fit.Emission.Covariance (2 / 3), (4 / 3), (4 / 3), (8 / 3) 1e-6
        "$warned" | Should -BeLike '*singular*floor*'
    }

    It 'warns when short arrays may be meant as vectors' {
        Get-Warning { New-Hmm (1, 2), (2, 4), (3, 6) -StateCount 1 } |
            Should -BeLike '*3 sequences of 2 values*-Family MultivariateNormal*'
    }

    It 'refuses with <Id>: <Message>' -ForEach @(
        @{ Id = 'NoStart'; Message = '*-StateCount*'; Script = { New-Hmm $x } }
        @{ Id = 'NoData'; Message = '*missing*'; Script = { New-Hmm $null, $null -Start $truth } }
        @{ Id = 'NoData'; Message = '*empty*'; Script = { New-Hmm @() -StateCount 2 } }
        @{ Id = 'TooFewObservations'; Message = '3 states*'; Script = { New-Hmm 1.5, 2.5 -StateCount 3 } }
        @{ Id = 'TooFewStates'; Message = '*at least 2*'; Script = { New-Hmm $x -StateCount 1 -SojournFamily Gamma } }
        @{ Id = 'NotANumber'; Message = "'oops' at position 401*"; Script = { New-Hmm ($x + 'oops') -StateCount 2 } }
        @{
            Id = 'InvalidTolerance'
            Message = '*NaN*'
            Script = { New-Hmm $x -StateCount 2 -Tolerance ([double]::NaN) }
        }
        @{
            Id = 'ConflictingParameters'
            Message = '-StateCount*-Start*'
            Script = { New-Hmm $x -StateCount 2 -Start $truth }
        }
        @{
            Id = 'ConflictingParameters'
            Message = '-LockTransition*'
            Script = { New-Hmm $x -StateCount 2 -LockTransition }
        }
        @{ Id = 'SizeMismatch'; Message = '-Label has 2*400*'; Script = { New-Hmm $x -Label 1, 2 } }
        @{
            Id = 'StayTooLong'
            Message = "*'a' lasts 3*"
            Script = { New-Hmm 1, 2, 3, 9 -Label aaab -SojournFamily Table -MaxDuration 2 }
        }
    ) { Assert-Fault $Script $Id $Message }
}

Describe 'New-Hmm from known states' {
    It 'counts, skips what has no label, and keeps the names' {
        $fit = New-Hmm 1, 2, 50, 9, 11, 3 -Label idle, idle, $null, busy, busy, idle
        $fit.StateLabels | Should -Be busy, idle
        Assert-Near $fit.Initial, $fit.Transition, $fit.Emission.Mean, $fit.Emission.Variance (0, 1),
            (0.5, 0.5, 0, 1), (10, 2), (1, (2 / 3))
        (Get-HmmPrediction (New-Hmm 1, 2, 9, 11 -Label idle, idle, busy, busy -Smoothing 1) 10, 1).Label |
            Should -Be busy, idle
    }

    It 'takes the labels per sequence, end to end, or as simulation rows' {
        $expected = ($rows | New-Hmm -Label $rows.State).Transition
        Assert-Near ($rows | New-Hmm -Label $rows[0..299].State, $rows[300..399].State).Transition $expected
        Assert-Near ($rows | New-Hmm -Label $rows).Transition $expected
    }

    It 'smooths a table of durations' {
        $table = (
            New-Hmm ('aaaaab' * 4) -Label ('aaaaab' * 4) -SojournFamily Table -MaxDuration 9 -SojournBandwidth 1
        ).Sojourn.Probability[0]
        Assert-Near $table[3..5] 0.24197, 0.39894, 0.24197 1e-4
    }
}

Describe 'Emissions as script blocks' {
    BeforeAll {
        $blocks = @{
            Parameter = @{ Mean = 5, 0; Variance = 1, 0.5 }
            Log       = $true
            Density   = {
                param($x, $state, $p)
                $mean, $variance = $p.Mean[$state - 1], $p.Variance[$state - 1]
                foreach ($value in $x) {
                    -0.5 * (($value - $mean) * ($value - $mean) / $variance + [math]::Log(2 * [math]::PI * $variance))
                }
            }
            Sample    = {
                param($count, $state, $p, $random) foreach ($i in 1..$count) {
                    $p.Mean[$state - 1] + $random.NextDouble()
                }
            }
            Update    = {
                param($x, $weights, $p)
                foreach ($j in 0, 1) {
                    $n = $sum = $squares = 0.0
                    for ($i = 0; $i -lt $x.Count; $i++) {
                        $w = $weights[$j][$i]
                        $n += $w
                        $sum += $w * $x[$i]
                        $squares += $w * $x[$i] * $x[$i]
                    }
                    $p.Mean[$j], $p.Variance[$j] = ($sum / $n), ($squares / $n - ($sum / $n) * ($sum / $n))
                }
                $p
            }
        }
        $own = New-HmmSpec (0.5, 0.5) $sticky (New-HmmEmission @blocks)
        function Use-Density($Block) {
            Get-HmmPrediction (New-HmmSpec 1 1 (New-HmmEmission -Parameter 0 -Density $Block)) 1, 2
        }
    }

    It 'fit as the built-in family does, and leave the start as it was' {
        $data = ($x[0..59] + $null + $x[60..79]), $x[80..99]
        foreach ($builtIn in $truth, $semi) {
            $start = New-HmmSpec $builtIn.Initial $builtIn.Transition $own.Emission $builtIn.Sojourn
            $got, $want = $start, $builtIn | ForEach-Object {
                New-Hmm $data -Start $_ -MaxIterations 3 -Tolerance 0 3>$null
            }
            Assert-Near $got.History, $got.Emission.Parameter.Variance, $got.Candidates.Bic $want.History,
                $want.Emission.Variance, $want.Candidates.Bic 1e-6
        }
        $own.Emission.Parameter.Mean | Should -Be 5, 0
    }

    It 'simulate from the seed' {
        $raw = Invoke-HmmSimulation $own 50 -Seed 2 -Raw
        (Invoke-HmmSimulation $own 50 -Seed 2).Observation | Should -Be $raw.Observation
        $raw.Observation.ForEach({ $_ -ge 5 ? 1 : 2 }) | Should -Be $raw.State
    }

    It 'run in another runspace' {
        $manifest = Get-ManifestPath
        $scores = 1, 2 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            (Measure-SequenceModel $using:own 1, 4).LogLikelihood
        }
        Assert-Near $scores (@((Measure-SequenceModel $truth 1, 4).LogLikelihood) * 2)
    }

    It 'take vectors' {
        $emission = New-HmmEmission -Parameter 0 -Dimension 2 -Log -Density {
            param($x) foreach ($pair in $x) { $pair[0] - $pair[1] }
        }
        Assert-Near (Measure-SequenceModel (New-HmmSpec 1 1 $emission) (1, 2), (3, 7)).LogLikelihood -5
    }

    It 'have their faults named' {
        Assert-Fault { Use-Density { 1 } } InvalidDensity '*2 observations*returned 1*'
        Assert-Fault { Use-Density { 1, -1 } } InvalidDensity '*-1 for state 1*position 2*'
        Assert-Fault { Use-Density { 1, 'x' } } InvalidDensity '*String*'
        Assert-Fault { Use-Density { throw 'broken' } } ScriptBlockFailed '*-Density*broken*'
        $bare = New-HmmSpec 1 1 (New-HmmEmission -Parameter 0 -Density { param($x) $x })
        Assert-Fault { Invoke-HmmSimulation $bare 3 } NoSampleBlock
        Assert-Fault { New-Hmm 1, 2 -Start $bare } NoUpdateBlock
    }
}
