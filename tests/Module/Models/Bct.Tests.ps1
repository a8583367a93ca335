BeforeAll {
    $script:text = New-TestText 400
    $script:model = New-Bct $text -Depth 3
}

Describe 'New-Bct' {
    It 'gives the evidence worked by hand' {
        # The root sees b, a, b; after a come b, b; after b comes a.
        $small = New-Bct 'abab' -Depth 1
        Assert-Near $small.LogEvidence ([math]::Log(0.5 * (1 / 16) + 0.5 * (3 / 8) * (1 / 2)))
        $small.MaxLogLikelihood, $small.Beta, $small.Count | Should -Be 0, 0.5, 3
    }

    It 'updates a copy to the fit of the whole' {
        $first = New-Bct $text.Substring(0, 150) -Depth 3
        Assert-Near (New-Bct -Model $first -Sequence $text.Substring(150)).LogEvidence $model.LogEvidence
        $updated = $first | New-Bct -Sequence $text.Substring(150)
        Assert-Near (Measure-SequenceModel $updated).LogLikelihood (Measure-SequenceModel $model).LogLikelihood
        $first.Count | Should -Be 147
    }

    It 'adds an independent sequence when told to, or when the model has several' {
        $a, $b, $c = 1..3 | ForEach-Object { , (New-TestText 60 -Seed $_).ToCharArray() }
        $two = New-Bct -Model (New-Bct $a -Depth 2) -Sequence $b -Independent
        Assert-Near $two.LogEvidence (New-Bct $b, $a -Depth 2).LogEvidence
        Assert-Near (New-Bct -Model $two -Sequence $c).LogEvidence (New-Bct $c, $a, $b -Depth 2).LogEvidence
        Get-Warning { New-Bct -Model $two -Sequence 'ab' } | Should -BeLike '*learnt nothing*'
    }

    It 'refuses <Name>' -ForEach @(
        @{
            Name = 'Beta 0'
            Arguments = @{ Depth = 2; Beta = 0 }
            Id = 'BetaOutOfRange'
            Message = '*above 0 and below 1*'
        }
        @{
            Name = 'Beta 1'
            Arguments = @{ Depth = 2; Beta = 1 }
            Id = 'BetaOutOfRange'
            Message = '*above 0 and below 1*'
        }
        @{ Name = 'Beta NaN'; Arguments = @{ Depth = 2; Beta = [double]::NaN }; Id = 'BetaOutOfRange'; Message = '*' }
        @{ Name = 'a negative depth'; Arguments = @{ Depth = -1 }; Id = 'DepthOutOfRange'; Message = '*0 to 10,000*' }
        @{
            Name = 'data no longer than the depth'
            Arguments = @{ Depth = 5 }
            Id = 'DataTooShort'
            Message = '*from 0 to 4*'
        }
    ) {
        Assert-Fault { New-Bct 'ababa' @Arguments } $Id $Message
    }

    It 'counts nothing across a gap, and takes sequences shorter than the depth' {
        (New-Bct 'a', 'b', $null, 'c', 'a' -Depth 1).Count | Should -Be 2
        (New-Bct @(@('a'), 'abab'.ToCharArray()) -Depth 2).Count | Should -Be 2
    }

    It 'fits 20,000 symbols at depth 100, where the default Beta rounds to 1' {
        $large = New-Bct ([int[]](1..20000) * 2) -Depth 100
        $large.LogEvidence | Should -BeLessThan 0
        (Get-BctTree $large).LogPosterior | Should -BeGreaterThan -1
        Assert-Near ((Get-BctPrediction -Model $large -Sequence 1, 2)[0].GetProbabilities() | Measure-Object -Sum).Sum 1
    }

    It 'fits many short sequences beside a long one' {
        $sequences = @(, [int[]](0, 1, 1)) * 30000 + , ([int[]](0, 0, 1) * 10000)
        (New-Bct $sequences -Depth 2).Count | Should -Be (30000 + 29998)
    }

    It 'works for a single symbol' {
        $flat = New-Bct 'aaaa' -Depth 2
        $trees = @(Get-BctTree $flat -Top 3)
        Assert-Near (
            $flat.LogEvidence, $trees.Count, $trees[0].Posterior, (Measure-SequenceModel $flat).LogLikelihood
        ) (0, 1, 1, 0)
        Assert-Near (Get-BctPrediction 'aaaa' -Depth 2 -TrainSize 3).P_a 1
        "$(Invoke-BctSimulation $trees[0] -Length 3 -Raw)" | Should -Be 'aaa'
    }

    It 'shares one model between threads' {
        $expected = (Get-BctLogLoss -Model $model -Sequence $text -Raw).Loss[-1]
        $manifest = Get-ManifestPath
        1..2 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            (Get-BctLogLoss -Model $using:model -Sequence $using:text -Raw).Loss[-1]
        } | Should -Be $expected, $expected
    }
}

Describe 'Get-BctTree' {
    It 'lists fewer trees than asked for when there are no more' {
        $trees = New-Bct (New-TestText 30 -Alphabet ab) -Depth 2 | Get-BctTree -Top 100
        $trees.ForEach('Rank') | Should -Be (1..5)
        Assert-Near ($trees | Measure-Object Posterior -Sum).Sum 1
        Assert-Near ($trees | Measure-Object Prior -Sum).Sum 1
    }

    It 'gives the counts of every context seen' {
        # The positions with a full past are ab|a, ba|c, ac|a, ca|b, ab|a.
        $nodes = New-Bct 'abacaba' -Depth 2 | Get-BctTree -Counts | Get-CtxContext -All
        $nodes.ForEach({ "$($_.Context):$($_.N_a)$($_.N_b)$($_.N_c)" }) |
            Should -Be ':311', 'a:011', 'ba:001', 'ca:010', 'b:200', 'ab:200', 'c:100', 'ac:100'
    }

    It 'gives trees that the Ctx cmdlets take, with posterior means and unseen leaves' {
        $tree = New-Bct ('ab' * 20) -Depth 1 -Alphabet 'abc' | Get-BctTree
        $leaves = Get-CtxContext $tree
        $leaves.Context | Should -Be a, b, c
        Assert-Near $leaves.P_b (20.5 / 21.5), (0.5 / 20.5), (1 / 3)
        (Get-CtxParent (Find-CtxNode $tree 'a')).Count | Should -Be 39
        (Format-CtxTree $tree).Count | Should -Be 4
        Assert-Near (Measure-SequenceModel $tree 'abc').LogLikelihood ([math]::Log(20.5 / 21.5 * 0.5 / 20.5))
    }
}

Describe 'Measure-SequenceModel on a BCT model' {
    It 'scores the training data as it scores the same data passed as new' {
        (Measure-SequenceModel $model).LogLikelihood | Should -Be (Measure-SequenceModel $model $text).LogLikelihood
        (Measure-SequenceModel $model).ParameterCount | Should -Be (2 * (Get-BctTree $model).LeafCount)
        (Measure-SequenceModel $model).Count, (Measure-SequenceModel $model -Initial Extended).Count |
            Should -Be 397, 400
    }

    It 'names an unknown symbol' {
        Assert-Fault { Measure-SequenceModel $model 'abz' } UnknownSymbol "*'z' at position 3*"
    }
}

Describe 'The views of the Bct cmdlets' {
    It 'fit 100 columns and keep escape characters inert' {
        $words = @("`e[31mred", ('long' * 40)) * 10
        $fit = New-Bct $words -Depth 1
        $shown = $fit, (Get-BctTree $fit), (Get-BctLogLoss -Model $fit -Sequence $words),
            (Get-BctLogLoss -Model $fit -Sequence $words -Raw),
        (Find-BctChangePoint $words 1 -Count 1), (Find-BctChangePoint $words 1 -PerCount),
        (Find-BctChangePoint $words 1 -All), (Find-BctChangePoint $words 1 -Raw)
        foreach ($item in $shown) {
            $item[0] | Get-Member | Select-Object -First 1 | ForEach-Object { Get-FormatData $_.TypeName } |
                Should -Not -BeNullOrEmpty
            $item | Out-String -Width 100 | Should -Not -Match "`e\[31m"
        }
    }
}
