# What a user of the R packages types first, with one of their manual pages open.

Describe 'A model in place of a tree or a node' {
    It 'stands for its root' {
        $model = New-Vlmc ('aab' * 200)
        ($model | Get-CtxChildren).Context | Should -Be 'a', 'b'
        Get-CtxChildren $model | Should -Be (Find-CtxNode $model '' | Get-CtxChildren)
        $model | Get-CtxParent | Should -BeNullOrEmpty
    }
    It 'of BCT stands for its best tree' {
        $model = New-Bct ('aab' * 200) 4 0.7
        $model.Beta | Should -Be 0.7
        ($model | Get-CtxContext).Context | Should -Be 'aa', 'ba', 'b'
        ($model | Get-CtxChildren).Context | Should -Be 'a', 'b'
    }
    It 'is refused by its family if it has no tree' {
        { Get-CtxChildren (New-Ngram 'abab') } | Should -Throw '*Ngram has no context tree*'
    }
}

Describe 'New-CtxTree -Context' {
    It 'gives back <Context>' -ForEach @(
        @{ Context = '0', '01', '11' }
        @{ Context = '0', '1', '11' }
        @{ Context = '', 'a', 'ba' }
        @{ Context = 'buy', 'buy > view', 'view > view' }
    ) {
        $tree = New-CtxTree -Context $Context
        Export-SequenceModel $tree "$TestDrive/tree.sqm"
        (Import-SequenceModel "$TestDrive/tree.sqm" | Get-CtxContext).Context | Should -Be $Context
    }
    It 'takes numbers, arrays of symbols, and the nodes of a model' {
        (New-CtxTree -Context 11, 1, 0).Depth | Should -Be 2
        (New-CtxTree -Context 'buy', ('buy', 'view'), ('view', 'view')).Alphabet | Should -Be 'buy', 'view'
        $nodes = New-Vlmc ('abracadabra' * 9) | Get-CtxContext
        (New-CtxTree -Context $nodes | Get-CtxContext).Context | Should -Be $nodes.Context
    }
    It 'is drawn without counts or probabilities' {
        $tree = New-CtxTree -Context '0', '01', '11'
        $tree | Format-CtxTree -Ascii | Should -Be '(root)', '+- 0', '`- 1', '   +- 01', '   `- 11'
        $tree | Export-SequencePlot -Path "$TestDrive/tree.svg"
        Get-Content "$TestDrive/tree.svg" -Raw | Should -Not -Match 'n=0|=0\.50|Next symbol'
    }
    It 'refuses a list where <Message>' -ForEach @(
        @{ Message = "'01' is missing"; Given = @{ Context = '0', '10', '11' } }
        @{ Message = "'1' is never used"; Given = @{ Context = '0', '1', '01', '11' } }
        @{ Message = "'0' is given twice"; Given = @{ Context = '0', '1', '0' } }
        @{ Message = "'c' has the symbol"; Given = @{ Context = 'a', 'b', 'c'; Alphabet = 'ab' } }
        @{ Message = 'Context 2 holds a $null'; Given = @{ Context = 'a', $null } }
    ) {
        Assert-Fault { New-CtxTree @Given } InvalidContext "*$Message*"
    }
}

Describe 'Pruning a COVLMC' {
    BeforeAll {
        $random = [Random]::new(3)
        $symbols = 1..400 | ForEach-Object { $random.Next(2) }
        $model = New-Covlmc $symbols @{ z = 1..400 | ForEach-Object { $random.NextDouble() } } -Alpha 0.6
        $cutoffs = Get-VlmcCutoff $model
    }
    It 'gives the sizes that the cutoffs promise' {
        $cutoffs.Count | Should -BeGreaterThan 2
        foreach ($cutoff in $cutoffs) {
            $pruned = $model | New-Covlmc -Alpha $cutoff.Alpha
            $pruned.Depth, $pruned.ContextCount, $pruned.CovariateDepth |
                Should -Be $cutoff.Depth, $cutoff.ContextCount, $cutoff.CovariateDepth
        }
    }
    It 'goes on from a stored model only if that holds its data' {
        Export-SequenceModel $model "$TestDrive/whole.sqm" -IncludeTrainingData
        Assert-Near (Import-SequenceModel "$TestDrive/whole.sqm" | Get-VlmcCutoff).Alpha $cutoffs.Alpha
        Export-SequenceModel $model "$TestDrive/bare.sqm"
        $bare = Import-SequenceModel "$TestDrive/bare.sqm"
        Assert-Fault { New-Covlmc -Tree $bare -Alpha 0.01 } NoTrainingData '*-IncludeTrainingData*'
        Assert-Fault { Get-VlmcCutoff $bare } NoTrainingData
    }
    It 'names what is wrong with the arguments' {
        Assert-Fault { New-Covlmc -Tree $model -Alpha 0.7 } AlphaAboveFitted '*fitted at 0.6*'
        Assert-Fault { New-Covlmc -Tree $model -MinSize 9 } DataParameterWithTree '*-MinSize*'
        Assert-Fault { New-Covlmc 'abab' } NoCovariates
        Assert-Fault { New-Covlmc 'abab' @{ z = 1..4 } -PseudoCount 0 } PseudoCountOutOfRange
        Assert-Fault { New-CtxTree 'abab' | Get-VlmcCutoff } NotAVlmc
    }
    It 'keeps the pseudo-count, and lists the regression of one node' {
        $fitted = New-Covlmc ((0, 1) * 100) @{ y = @(0) * 200 } -pseudo_obs 10 -WarningAction Ignore
        $estimates = ($fitted | New-Covlmc -Alpha 0.01 | Get-CtxContext | Get-CovlmcCoefficient).Estimate
        # The answer of mixvlmc 0.2.2.
        Assert-Near $estimates 2.3978952728, -2.38876278924
    }
}

Describe 'The cutoff of a node' {
    It 'is that of mixvlmc 0.2.2' {
        $row = New-Vlmc ('abracadabra' * 3) -Alpha 0.3 | Find-CtxNode -Context 'ca' | Get-VlmcCutoff
        Assert-Near $row.Cutoff, $row.Alpha 4.62133512284, 0.0553119709609
    }
}

Describe 'The generators' {
    It 'read <Short> as <Long>' -ForEach @(
        @{ Short = 'New-HmmData 20'; Long = 'New-HmmData 20 10 8 2 0.8 0.8' }
        @{ Short = 'New-FeatureData 20'; Long = 'New-FeatureData 20 5 3' }
        @{ Short = 'New-FeatureData 20 -LevelCount 2, 4'; Long = 'New-FeatureData 20 2 2, 4' }
        @{ Short = 'New-InteractionData 20'; Long = 'New-InteractionData 20 3, 3, 3 2 1, 0.5' }
        @{ Short = 'New-InteractionData 20 -Sigma 4'; Long = 'New-InteractionData 20 3, 3, 3 1 4' }
        @{
            Short = 'New-InteractionData 90 3 2 2 (5, 2) (2, 3, 4) 1.5'
            Long = 'New-InteractionData 90 (2, 3, 4) 2 (5, 2) -Prior Gaussian -Intercept 1.5'
        }
    ) {
        $got, $wanted = $Short, $Long | ForEach-Object {
            (& ([scriptblock]::Create("$_ -Seed 1")) | ConvertTo-Csv) -join "`n"
        }
        $got | Should -BeExactly $wanted
    }
    It "refuse what is neither our four arguments nor R's seven" {
        Assert-Fault { New-InteractionData 9 3 2 1 (5, 2) } WrongArguments '*seven*'
        Assert-Fault { New-InteractionData 9 3 2 3 (5, 2) 3 0 } WrongArguments '*alpha*'
    }
}

Describe "BPHO's steps, one by one" {
    It 'compress without a response, train from that file, and describe both files' {
        $rows = New-InteractionData 60 -Seed 1
        $patterns, $chain = "$TestDrive/run.patterns", "$TestDrive/run.chain"
        $features = $rows | Select-Object X1, X2, X3
        $null = New-Bpho $features -Classification -Order 2 -Iterations 0 -ptn_file $patterns
        $model = New-Bpho -train_x $rows -train_y $rows.Y -ptn_file $patterns -ReusePattern -mc_file $chain -iters_mc 4

        $summary = Get-BphoPattern $patterns -Summary
        $summary.Kind, $summary.Order, $summary.CaseCount, $summary.FeatureCount | Should -Be 'Classification', 2, 60, 3
        $summary = Get-BphoChain -mc_file $chain -Summary
        $summary.Iterations, $summary.ClassCount, $summary.GroupCount, $summary.Order, $summary.Prior |
            Should -Be 4, 2, $model.GroupCount, 2, 'Cauchy'
    }
    It 'lower an order that is too high, with a warning' {
        $model = New-InteractionData 30 -Seed 1 | New-Bpho -Order 20 -Iterations 0 -WarningVariable said 3>$null
        $model.Order | Should -Be 3
        "$said" | Should -BeLike '*3 features*'
    }
}
