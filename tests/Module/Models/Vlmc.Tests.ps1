BeforeAll {
    $text = New-TestText 2000
    $model = New-Vlmc $text
}

Describe 'Fitting a VLMC' {
    It 'prunes a tree or a model as it would the data' {
        $direct = New-Vlmc $text -Cutoff 6 | Format-CtxTree
        New-Vlmc -Tree $model -Cutoff 6 | Format-CtxTree | Should -Be $direct
        New-CtxTree $text | New-Vlmc -Cutoff 6 | Format-CtxTree | Should -Be $direct
        Get-Warning { New-Vlmc -Tree $model -Cutoff 1 } | Should -BeLike '*cannot bring nodes back*'
    }
    It 'lists cutoffs that each give the next smaller tree' {
        $cutoffs = Get-VlmcCutoff $model
        $cutoffs.ForEach({ (New-Vlmc -Tree $model -Cutoff $_.Cutoff).ContextCount }) | Should -Be $cutoffs.ContextCount
        (New-Vlmc $text -Alpha $cutoffs[3].Alpha).ContextCount | Should -Be $cutoffs[3].ContextCount
        $cutoffs[-1].Depth | Should -Be 0
    }
    It 'tunes to the true depth, and warns at -MaxDepth' {
        (Optimize-Vlmc $text).Depth | Should -Be 2
        Get-Warning { Optimize-Vlmc $text -MaxDepth 2 } | Should -BeLike '*reaches -MaxDepth 2*'
    }
    It 'names a bad <Id>' -ForEach @(
        @{ Id = 'AlphaOutOfRange'; Given = @{ Alpha = 0 } }
        @{ Id = 'AlphaOutOfRange'; Given = @{ Alpha = [double]::NaN } }
        @{ Id = 'CutoffOutOfRange'; Given = @{ Cutoff = -1 } }
        @{ Id = 'SmoothingOutOfRange'; Given = @{ Smoothing = -1 } }
        @{ Id = 'AlphaAndCutoff'; Given = @{ Alpha = 0.1; Cutoff = 1 } }
    ) { Assert-Fault { New-Vlmc $text @Given } $Id }
}

Describe 'Using a VLMC' {
    It 'returns under -Raw what the rows hold, in the <_> convention' -ForEach 'MixVlmc', 'Vlmc' {
        $fitted = New-Vlmc $text -Convention $_ -Cutoff 20
        $data = [char[]]$text.Substring(0, 40), ('a', $null, 'b')
        $rows, $raw = (Get-VlmcPrediction $fitted $data -IncludeNext), (
            Get-VlmcPrediction $fitted $data -IncludeNext -Raw
        )
        foreach ($column in $rows[0].psobject.Properties.Name) {
            ($raw.$column -join '|') -replace 'NaN' |
                Should -BeExactly ($rows.ForEach({ "$($_.$column)" }) -join '|') -Because $column
        }
        , $raw.Probabilities | Should -BeOfType ([double[, ]])
    }
    It 'gives all threads the same array of a -Raw column, whichever reads it first' {
        $raw = Get-VlmcPrediction $model -Raw
        $read = 1..4 | ForEach-Object -Parallel { , ($using:raw).Context }
        $read.Count | Should -Be 4
        foreach ($column in $read) { [object]::ReferenceEquals($column, $raw.Context) | Should -BeTrue }
    }
    It 'takes -Raw columns that were never read through Clixml' {
        $rows = Get-VlmcPrediction $model 'abcab'
        $xml = [Management.Automation.PSSerializer]::Serialize((Get-VlmcPrediction $model 'abcab' -Raw))
        $copy = [Management.Automation.PSSerializer]::Deserialize($xml)
        foreach ($column in $rows[0].psobject.Properties.Name) {
            $copy.$column -join '|' | Should -BeExactly ($rows.$column -join '|') -Because $column
        }
    }
    It 'keeps the predicted symbols and their probabilities when the caller writes to the -Raw matrix' {
        foreach ($predict in { Get-VlmcPrediction $model -Raw }, { Get-BctPrediction $text -Depth 2 -TrainSize 9 -Raw }) {
            $untouched = & $predict
            $cleared = & $predict
            [array]::Clear($cleared.Probabilities)
            $cleared.Predicted -join '' | Should -BeExactly ($untouched.Predicted -join '')
            $cleared.Probability -join '|' | Should -BeExactly ($untouched.Probability -join '|')
        }
    }
    It 'keeps a ContextId exact beyond 64 bits' {
        $deep = New-Vlmc (('b' + 'a' * 80) * 20) -Cutoff 0.01
        $row = (Get-VlmcPrediction $deep ('a' * 80) -IncludeNext)[-1]
        $row.Depth | Should -Be 80
        $row.ContextId | Should -Be ([bigint]::Pow(2, 80))
    }
    It 'gives each type of residual' {
        $simple = New-Vlmc 'aaab' -MaxDepth 0
        (Get-VlmcResidual $simple 'ab').ForEach({ $_.R_a; $_.R_b }) | Should -Be 0.25, -0.25, -0.75, 0.75
        (Get-VlmcResidual $simple 'ab' -Type Response).Residual | Should -Be 0, 1
        $deviance = (-[math]::Sqrt(-2 * [math]::Log(0.75))), [math]::Sqrt(-2 * [math]::Log(0.25))
        Assert-Near (Get-VlmcResidual $simple 'ab' -Type Deviance).Residual $deviance
        Assert-Near (Get-VlmcResidual $simple 'ab' -Type Deviance -Raw).Residual $deviance
    }
    It 'scores many sequences as the sum of each' {
        $data = [char[]]$text.Substring(0, 500), [char[]]$text.Substring(500, 90)
        $each = Measure-SequenceModel $model $data -PerSequence
        $each.Count | Should -Be 2
        Assert-Near (Measure-SequenceModel $model $data).LogLikelihood ($each[0].LogLikelihood + $each[1].LogLikelihood)
    }
    It 'explains a likelihood of zero' {
        Get-Warning { Measure-SequenceModel (New-Vlmc ('ab' * 20)) 'abb' } | Should -BeLike '*-Smoothing*'
    }
}

Describe 'Simulating a VLMC' {
    It 'gives the same symbols for a seed in every release' {
        "$(Invoke-VlmcSimulation (New-Vlmc ('aabacbbcaacab' * 5) -MaxDepth 1) -Length 30 -Seed 1 -Raw)" |
            Should -BeExactly 'cbababcaaacaaaaabbcaacaaabacab'
    }
    It 'reports the seed that it drew' {
        $first = Invoke-VlmcSimulation $model -nsim 40
        (Invoke-VlmcSimulation $model -Length 40 -Seed $first[0].Seed).Symbol | Should -Be $first.Symbol
    }
    It 'starts from -Init and drops -BurnIn' {
        $all = "$(Invoke-VlmcSimulation $model -Length 30 -Seed 2 -Init 'cab' -Raw)"
        $all | Should -BeLike 'cab*'
        "$(Invoke-VlmcSimulation $model -Length 28 -Seed 2 -Init 'cab' -BurnIn 2 -Raw)" | Should -Be $all.Substring(2)
        (Invoke-VlmcSimulation $model 9 -Seed 2 -BurnIn auto).Symbol |
            Should -Be (Invoke-VlmcSimulation $model 9 -Seed 2 -BurnIn (64 * $model.ContextCount)).Symbol
        Assert-Fault { Invoke-VlmcSimulation $model -Length 2 -Init 'cab' } InitTooLong
        Assert-Fault { Invoke-VlmcSimulation $model -BurnIn soon } InvalidBurnIn
    }
}

Describe 'VLMC pitfalls' {
    It 'fits, predicts, scores and simulates <Name>' -ForEach @(
        @{ Name = 'one repeated symbol'; Data = 'aaaa' }
        @{ Name = 'one value'; Data = 'a' }
        @{ Name = 'a symbol seen only last'; Data = 'abac' }
        @{ Name = 'short sequences'; Data = @('a'), ('a', 'b', 'a', 'b') }
        @{ Name = '300 tokens'; Data = (1..300).ForEach({ "t$_" }) * 3 }
        @{ Name = 'a long run'; Data = 'abc' + 'a' * 5000 + 'bc' }
    ) {
        foreach (
            $fitted in (
                New-Vlmc $Data -MaxDepth 10000 -Cutoff 0 -MinSize 1
            ), (Optimize-Vlmc $Data -MaxDepth 10000 3>$null)
        ) {
            Assert-Near ((Get-VlmcPrediction $fitted -IncludeNext)[-1].GetProbabilities() | Measure-Object -Sum).Sum 1
            [double]::IsFinite((Measure-SequenceModel $fitted -Initial Extended).LogLoss) | Should -BeTrue
            (Invoke-VlmcSimulation $fitted -Length 20 -Raw).Length | Should -Be 20
        }
    }
    It 'names an unknown symbol' {
        Assert-Fault { Get-VlmcPrediction (New-Vlmc 'abab') 'abz' } UnknownSymbol "*'z' at position 3 of sequence 1*"
    }
    It 'does not depend on the order of sequences' {
        $a, $b = [char[]]$text.Substring(0, 700), [char[]]$text.Substring(700)
        Optimize-Vlmc $a, $b | Format-CtxTree | Should -Be (Optimize-Vlmc $b, $a | Format-CtxTree)
    }
    It 'takes memory by total length' {
        $data = (1..30000).ForEach({ , [int[]](1, 2) }) + , ([int[]](1, 1, 2) * 30000)
        $before = [GC]::GetTotalAllocatedBytes()
        (Get-VlmcPrediction (New-Vlmc $data) -Raw).Position.Length | Should -Be 150000
        [GC]::GetTotalAllocatedBytes() - $before | Should -BeLessThan 300MB
    }
    It 'keeps no hidden state between fits or threads' {
        $manifest, $other = (Get-ManifestPath), (New-TestText 900 -Seed 5 -Alphabet 'xy')
        $drawn = $text, $other, $text | ForEach-Object -Parallel {
            Import-Module $using:manifest
            (New-Vlmc $_ | Format-CtxTree) -join "`n"
        }
        @($drawn -ceq ((Format-CtxTree $model) -join "`n")).Count | Should -Be 2
    }
}
