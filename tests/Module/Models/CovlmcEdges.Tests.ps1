Describe 'COVLMC and its depth cap' {
    BeforeAll {
        # A constant covariate keeps the fits cheap. Both children of 100 zeros are frequent enough to grow.
        $runs = ('0' * 103 + '1') * 110
        $flat = @{ z = @(1) * $runs.Length }
        function Get-DepthWarning([scriptblock] $Fit) { @(& $Fit 3>&1 | Where-Object Message -Like '*-MaxDepth*') }
    }
    It 'warns once when the default cut the tree short' {
        (Get-DepthWarning { New-Covlmc $runs $flat -MinSize 1 }).Count | Should -Be 1
        (Get-DepthWarning { Optimize-Covlmc $runs $flat -MinSize 1 }).Count | Should -Be 1
    }
    It 'is silent when the cap was chosen, or the data stops first' {
        Get-DepthWarning { New-Covlmc $runs $flat -MinSize 1 -MaxDepth 100 } | Should -BeNullOrEmpty
        Get-DepthWarning { New-Covlmc $runs $flat -MinSize 5 } | Should -BeNullOrEmpty
    }
}

Describe 'The root of a COVLMC' {
    It 'is fitted to <Counted>' -ForEach @(
        @{ Counted = 'all but the first position of one sequence'; Data = 'aabbb'; Expected = 1 / 4 }
        @{ Counted = 'a first symbol that never returns'; Data = 'abbbb'; Expected = 1 / 5 }
        @{ Counted = 'every start of several sequences'; Data = 'ab', 'abb'; Expected = 2 / 5 }
    ) {
        $sequences = @($Data | ForEach-Object { ConvertTo-Sequence $_ })
        $model = New-Covlmc $sequences @{ z = 1..5 }
        Assert-Near (Get-CovlmcPrediction $model)[0].P_a $Expected
    }
}

Describe 'A COVLMC context that never saw a symbol' {
    It 'counts no parameters for it, in tuning too' {
        $x = 'abacbcbacabc' * 20
        $covariates = @{ z = @(1) * $x.Length }
        $model = Optimize-Covlmc $x $covariates -MaxDepth 1 3>$null
        $model.ContextCount | Should -Be 3
        (Measure-SequenceModel $model).ParameterCount | Should -Be 3
        ($model.Candidates | Where-Object IsBest).ParameterCount | Should -Be 3
    }
}

Describe 'A symbol that a COVLMC lacks' {
    It 'is an error, or with -AllowUnknown a gap' {
        $model = New-Covlmc ('aab' * 40) @{ z = 1..120 }
        $covariates = @{ z = 1..5 }
        Assert-Fault { Get-CovlmcPrediction $model 'aazab' $covariates } UnknownSymbol
        (Get-CovlmcPrediction $model 'aazab' $covariates -AllowUnknown 3>$null).P_a |
            Should -Be (Get-CovlmcPrediction $model ('a', 'a', $null, 'a', 'b') $covariates).P_a
    }
}
