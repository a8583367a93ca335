# The forms in which the manuals of BPHO 1.2-5 and 1.3-0 call their functions.
BeforeAll {
    $rows = ConvertTo-LagData ('abacabbc' * 5) 2
    $quick = @{ iters_mc = 6; iters_bt = 1; iters_sgm = 1; Seed = 1 }
    $files = @{ ptn_file = "$TestDrive/run.patterns"; mc_file = "$TestDrive/run.chain" }
    $model = Invoke-CompTrainPred $rows @quick @files -iters_pred 0 -pred_file "$TestDrive/none.csv"
}

Describe 'iters_pred = 0' {
    It 'trains without test cases, and returns the model' {
        (Get-BphoChain $model).LogPosterior | Should -Be (New-Bpho $rows @quick | Get-BphoChain).LogPosterior
        "$TestDrive/none.csv" | Should -Not -Exist
    }
    It 'gives an empty table with the model under -Raw' {
        $table = Invoke-CompTrainPred $rows $rows @quick -iters_pred 0 -Raw
        $table.Predicted.Count | Should -Be 0
        $table.Model.Iterations | Should -Be 6
    }
    It 'is refused in cross-validation' {
        Assert-Fault { Invoke-CvCompTrainPred $rows -iters_pred 0 } NoSamples
    }
}

Describe 'An empty array' {
    It 'means the default in training' {
        $empty = @{}
        'no_cls', 'nos_fth', 'log_sigma_widths', 'log_sigma_modes', 'ini_log_sigmas', 'ptn_file', 'mc_file',
        'pred_file' | ForEach-Object { $empty[$_] = @() }
        (Invoke-CompTrainPred $rows $rows @quick @empty -iter_b 0).P_a |
            Should -Be (Get-BphoPrediction $model $rows -iter_b 0).P_a
    }
    It 'means the default in reading' {
        (Get-BphoChain $model -n @() -ix_g @()).Count | Should -Be 6
        (Get-BphoPattern $model -gids @()).Count | Should -Be $model.GroupCount
    }
    It 'is not confused with $null, empty text or a number out of range' {
        { New-Bpho $rows -ChainFile $null } | Should -Throw '*ChainFile*null or empty*'
        { New-Bpho $rows -ChainFile '' } | Should -Throw '*ChainFile*null or empty*'
        { New-Bpho $rows -LevelCount 3, 0 } | Should -Throw '*LevelCount*0 is not*'
        { Get-BphoChain $model -SampleCount 0 } | Should -Throw '*SampleCount*0 is not*'
    }
}

Describe 'A chain file alone' {
    It 'gives the chain and the coefficients, without their patterns' {
        (Get-BphoChain -mc_file $files.mc_file -Group 2).Beta_2_b | Should -Be (Get-BphoChain $model 2).Beta_2_b
        $coefficients = Get-BphoCoefficient -mc_file $files.mc_file
        $coefficients.Median | Should -Be (Get-BphoCoefficient $model).Median
        $coefficients.Pattern | Select-Object -Unique | Should -Be ''
        Assert-Fault { Get-BphoChain -mc_file $files.mc_file -Group 99 } GroupNotFound
    }
}

Describe 'R''s arguments' {
    It 'id_beta counts from 0, the classes of a group together' {
        $found = Get-BphoCoefficient @files -id_beta 5
        $found.Group, $found.Class, $found.CoefficientId | Should -Be 2, 'c', 5
        $found.Pattern | Should -Be (Get-BphoPattern $model -gid 2).Pattern
        (Get-BphoChain @files -id_beta 5).Beta_2_c | Should -Be (Get-BphoChain $model 2).Beta_2_c
        Assert-Fault { Get-BphoCoefficient $model -id_beta (3 * $model.GroupCount) } CoefficientNotFound
        Assert-Fault { Get-BphoCoefficient $model -id_beta 1 -Group 1 } MixedInput
    }
    It 'id_beta counts the first of two classes too, whose coefficients are 0' {
        $two = New-Bpho (ConvertTo-LagData ('aab' * 9) 1) @quick
        (Get-BphoCoefficient $two).CoefficientId | Should -Be 1, 3, 5
        (Get-BphoCoefficient $two -id_beta 2).Median | Should -Be 0
    }
    It 'no_cls is checked against the model in prediction' {
        (Get-BphoPrediction @files -Test $rows -no_cls 3 -iter_b 0).Count | Should -Be $rows.Count
        Assert-Fault { Get-BphoPrediction $model $rows -no_cls 2 } WrongClassCount
    }
}

Describe 'A test response that is not a class' {
    It 'is an error, or with -AllowUnknown a case without Actual' {
        $test = @{ X1 = 'a', 'a'; X2 = 'b', 'b'; Y = 'z', 'c' }
        Assert-Fault { Get-BphoPrediction $model $test -BurnIn 0 } UnknownSymbol '*-AllowUnknown*'
        $read = Get-BphoPrediction $model $test -BurnIn 0 -AllowUnknown -WarningVariable warned 3>$null
        $read.Actual | Should -Be $null, 'c'
        $read[0].P_c | Should -Be $read[1].Probability
        "$warned" | Should -BeLike "*'z'*"
        (Invoke-CompTrainPred $rows $test @quick -BurnIn 0 -AllowUnknown 3>$null).P_c | Should -Be $read.P_c
    }
}
