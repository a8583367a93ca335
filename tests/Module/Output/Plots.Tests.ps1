BeforeAll {
    $file = Join-Path $TestDrive 'plot.svg'

    function Get-Plot($Data, $Extension = 'svg') {
        $path = Join-Path $TestDrive "plot.$Extension"
        $Data | Export-SequencePlot -Path $path @args
        Get-Content -LiteralPath $path -Raw
    }
    function Select-Element($Svg, $Name) { ([xml]$Svg).SelectNodes("//*[local-name()='$Name']") }
    function Get-Label($Svg) { (Select-Element $Svg text).InnerText }

    $text = New-TestText 600
    $vlmc = Optimize-Vlmc $text
    $emission = New-HmmEmission -Mean 0, 5 -Variance 1, 1
    $spec = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.2, 0.8) -Emission $emission
    $readings = Invoke-HmmSimulation $spec -Length 200 -Seed 1
    $hmm = New-Hmm $readings -StateCount 1, 2, 3 -Seed 1 -WarningAction Ignore
    $bpho = New-Bpho -Train (ConvertTo-LagData $text -Length 2) -Iterations 6 -SigmaIterations 1 -ChainCount 2 -Seed 1
    $changing = 'ab' * 60 + 'aab' * 40
}

Describe 'Export-SequencePlot chooses the picture' {
    It 'for <Name> as rows, from a CSV file and under another culture' -ForEach @(
        @{ Name = 'candidates'; Rows = { $vlmc.Candidates }; Label = 'BIC (lower is better)' }
        @{ Name = 'HMM candidates'; Rows = { $hmm.Candidates }; Label = 'Hidden states' }
        @{ Name = 'states'; Rows = { Get-HmmPrediction $hmm }; Label = 'Observation' }
        @{ Name = 'a simulation'; Rows = { $readings }; Label = 'State' }
        @{ Name = 'predictions'; Rows = { Get-VlmcPrediction $vlmc }; Label = 'P(b)' }
        @{ Name = 'residuals'; Rows = { Get-VlmcResidual $vlmc }; Label = 'Residual of c' }
        @{ Name = 'deviance residuals'; Rows = { Get-VlmcResidual $vlmc -Type Deviance }; Label = 'Residual' }
        @{ Name = 'losses'; Rows = { Get-BctLogLoss $text -Depth 2 -TrainSize 100 }; Label = 'Mean loss so far' }
        @{
            Name = 'changes'
            Rows = { Find-BctChangePoint $changing -Depth 2 -Count 1 }
            Label = 'Posterior probability'
        }
        @{
            Name = 'all changes'
            Rows = { Find-BctChangePoint $changing -Depth 2 -Count 1 -All }
            Label = 'Posterior probability of a change'
        }
        @{
            Name = 'numbers of changes'
            Rows = { Find-BctChangePoint $changing -Depth 2 -MaxCount 3 -PerCount }
            Label = 'Number of changes'
        }
        @{ Name = 'chains'; Rows = { Get-BphoChain $bpho -Group 1 }; Label = 'Chain 2' }
        @{ Name = 'anomalies'; Rows = { Find-SequenceAnomaly $vlmc -Top 5 }; Label = 'Surprise (nats)' }
        @{ Name = 'all anomalies'; Rows = { Find-SequenceAnomaly $vlmc }; Label = 'Surprise (nats)' }
        @{ Name = 'a forecast'; Rows = { Get-SequenceForecast $vlmc -Steps 4 }; Label = 'Steps ahead' }
        @{ Name = 'a forecast of numbers'; Rows = { Get-SequenceForecast $hmm -Steps 4 }; Label = 'Mean' }
        @{ Name = 'a comparison'; Rows = { Compare-SequenceModel $text -Family Vlmc, Bct }; Label = 'Bct' }
        @{
            Name = 'a skipped family'
            Rows = { 'Family,LogLoss', 'Vlmc,0.5', 'Hmm,' | ConvertFrom-Csv }
            Label = 'Not scored: Hmm.'
        }
    ) {
        $given = & $Rows
        $svg = Get-Plot $given
        Get-Label $svg | Should -Contain $Label
        foreach ($culture in 'de-DE', 'tr-TR') {
            Use-Culture $culture { Get-Plot ($given | ConvertTo-Csv | ConvertFrom-Csv) } | Should -BeExactly $svg
        }
    }

    It 'for -Raw as for rows' {
        Get-Plot (Get-VlmcResidual $vlmc -Raw) | Should -BeExactly (Get-Plot (Get-VlmcResidual $vlmc))
        Get-Plot (Get-HmmPrediction $hmm -Raw) | Should -BeExactly (Get-Plot (Get-HmmPrediction $hmm))
        Get-Plot (Get-BctLogLoss $text -Depth 2 -TrainSize 9 -Raw) |
            Should -BeExactly (Get-Plot (Get-BctLogLoss $text -Depth 2 -TrainSize 9))
    }

    It 'for a model as for the rows or the tree that it gives' {
        Get-Plot $hmm | Should -BeExactly (Get-Plot (Get-HmmPrediction $hmm))
        Get-Plot $hmm svg -Kind Probability |
            Should -BeExactly (Get-Plot (Get-HmmPrediction $hmm -Method Smoothed) svg -Kind Probability)
        Get-Plot $vlmc svg -Kind Tuning | Should -BeExactly (Get-Plot $vlmc.Candidates)
        Get-Plot $bpho | Should -BeExactly (Get-Plot (Get-BphoChain $bpho))
        $bct = New-Bct $text -Depth 3
        Get-Plot $bct | Should -BeExactly (Get-Plot (Get-BctTree $bct))
        Get-Label (Get-Plot $hmm svg -Kind Convergence) | Should -Contain 'Log-likelihood'
    }

    It 'for sojourns, which are geometric without a sojourn distribution' {
        $dots = Select-Element (Get-Plot $spec) ellipse
        $y = [double[]]$dots[0..2].cy
        # The heights are 0.1, 0.09 and 0.081.
        Assert-Near (($y[2] - $y[1]) / ($y[1] - $y[0])) 0.9 1e-3
        Get-Label (Get-Plot (New-HmmSojourn -Lambda 3, 9 -Shift 1)) | Should -Contain 'State 2'
    }

    It 'for one row, one state and a tree that is only a root' {
        (Select-Element (Get-Plot ([pscustomobject]@{ Position = 7; Loss = 0.5 })) ellipse).Count | Should -Be 1
        Get-Label (Get-Plot (New-Hmm 1, 2, 4 -StateCount 1)) | Should -Contain 'State'
        Get-Label (Get-Plot (New-Vlmc 'aaaa')) | Should -Contain '(root)'
    }

    It 'with the title, size and columns asked for' {
        $svg = Get-Plot (Get-BphoChain $bpho) svg -Title Mine -Width 500 -Height 300 -Property LogPrior*
        ([xml]$svg).svg.viewBox | Should -Be '0 0 500 300'
        (Get-Label $svg) -match '^(Log|Mine)' | Sort-Object | Should -Be 'LogPriorBeta', 'LogPriorSigma', 'Mine'
    }
}

Describe 'Export-SequencePlot on large input' {
    It 'keeps the one peak of a long series' {
        $posterior = [double[]]::new(300000)
        $posterior[123456] = 1
        $svg = Get-Plot @{ Position = [int[]](1..300000); Posterior = $posterior }
        $svg.Length | Should -BeLessThan 300kb
        Get-Label $svg | Should -Contain '123,457'
    }

    It 'keeps a state that is visited once' {
        $states = [int[]](@(1) * 50000)
        $states[31000] = 2
        $svg = Get-Plot @{ State = $states; Observation = [double[]]::new(50000) }
        $orange = '*199,124,0*'
        @(Select-Element $svg ellipse | Where-Object style -Like $orange).Count | Should -Be 1
        Select-Element $svg rect | Where-Object {
            $_.style -like $orange -and [double]$_.height -gt 1
        } | Should -HaveCount 1
    }

    It 'draws the most frequent nodes of a tree, and counts the rest' {
        $tree = New-CtxTree $text -MaxDepth 6
        $nodes = Get-CtxContext $tree -All
        $labels = Get-Label (Get-Plot $tree svg -MaxNodes 10)
        $counts = $labels -match '^n=' -replace '^n=(\d+).*', '$1'
        [int[]]$counts | Sort-Object | Should -Be ($nodes | ForEach-Object Count | Sort-Object | Select-Object -Last 10)
        ($labels -match 'below$' -replace '.*\+(\d+) below', '$1' | Measure-Object -Sum).Sum |
            Should -Be ($nodes.Length - 10)
    }

    It 'draws the part of a tree below a node' {
        $node = Find-CtxNode (New-CtxTree $text -MaxDepth 4) 'b'
        (Get-Label (Get-Plot $node svg -MaxDepth 1)) -cmatch '^[abc]?b$' | Sort-Object -Unique |
            Should -Be 'ab', 'b', 'bb', 'cb'
    }

    It 'draws a chain of thousands of nodes, and hundreds of symbols' {
        $deep = New-CtxTree ('b' + 'a' * 5000 + 'b') -MaxDepth 10000
        ((Get-Plot $deep dot -MaxDepth 10000 -MaxNodes 3000) -split "`n" -match '->').Count | Should -Be 2999
        $wide = New-Vlmc ((1..300) * 5)
        Get-Label (Get-Plot $wide) | Should -Contain 'the likeliest'
        (Get-Label (Get-Plot (Get-VlmcPrediction $wide))) -join ' ' | Should -BeLike '*8 largest of 300*'
    }
}

Describe "Export-SequencePlot and users' text" {
    BeforeAll {
        $symbols = '<b>&', '"x"', '=1+1', "`e[31m", 'a_{b}', '\N', "$([char]0xD800)z"
        $tree = New-CtxTree ($symbols * 3) -MaxDepth 1
        $title = '</title><script>alert(1)</script> x^{2}'
    }

    It 'shows it as it is in SVG' {
        $svg = Get-Plot $tree svg -Title $title
        $labels = Get-Label $svg
        foreach ($label in '<b>&', '"x"', '=1+1', '\u001B[31m', 'a_{b}', '\N', $title) {
            $labels.Where({ $_.Equals($label) }) | Should -Not -BeNullOrEmpty
        }
        Select-Element $svg script | Should -BeNullOrEmpty
    }

    It 'shows it as it is in a chart' {
        $labels = Get-Label (Get-Plot (Get-SequenceForecast (New-Vlmc ($symbols * 9))) svg -Title $title)
        foreach ($label in '<b>&', 'a_{b}', $title) {
            $labels.Where({ $_.Equals($label) }) | Should -Not -BeNullOrEmpty
        }
    }

    It 'leaves no markup in HTML' {
        $html = Get-Plot $tree html -Title $title
        $html | Should -BeLike '<!DOCTYPE html>*<svg*&lt;b&gt;&amp;*</svg>*'
        $html | Should -Not -Match '<script|<b>|\e'
    }

    It 'quotes it in DOT' {
        $dot = Get-Plot $tree dot
        foreach ($label in '"<b>&amp;\n', '"\"x\"\n', '"\\N\n', '"\\u001B[31m\n') {
            $dot.Contains("label=$label") | Should -BeTrue -Because $label
        }
    }
}

Describe 'Export-SequencePlot refuses, and keeps the old file' {
    It '<Id>: <Message>' -ForEach @(
        @{ Id = 'NoData'; Message = '*empty*'; Call = { @() | Export-SequencePlot -Path $file } }
        @{
            Id = 'NotPlottable'
            Message = "*'Name'*"
            Call = { [pscustomobject]@{ Name = 1 } | Export-SequencePlot -Path $file }
        }
        @{
            Id = 'KindMismatch'
            Message = '*needs rows with Loss*'
            Call = { $readings | Export-SequencePlot -Path $file -Kind Loss }
        }
        @{
            Id = 'KindMismatch'
            Message = '*tuned model*'
            Call = { New-Vlmc $text | Export-SequencePlot -Path $file -Kind Tuning }
        }
        @{ Id = 'KindMismatch'; Message = '*Tree*'; Call = { $vlmc | Export-SequencePlot -Path $file -Kind Sojourn } }
        @{
            Id = 'KindMismatch'
            Message = '*not fitted*'
            Call = { $spec | Export-SequencePlot -Path $file -Kind Convergence }
        }
        @{ Id = 'SeveralInputs'; Message = '*2 *'; Call = { $vlmc, $vlmc | Export-SequencePlot -Path $file } }
        @{
            Id = 'NotANumber'
            Message = "*row 2 is 'x'*"
            Call = { @{ Loss = 1, 'x' } | Export-SequencePlot -Path $file }
        }
        @{
            Id = 'RaggedColumns'
            Message = '*Position*'
            Call = { @{ Loss = 1, 2; Position = 1, 2, 3 } | Export-SequencePlot -Path $file }
        }
        @{
            Id = 'NothingToPlot'
            Message = '*missing*'
            Call = { @{ Loss = $null, [double]::PositiveInfinity } | Export-SequencePlot -Path $file }
        }
        @{
            Id = 'CannotDraw'
            Message = '*row 1*too large*'
            Call = { @{ Loss = 1e308, -1e308 } | Export-SequencePlot -Path $file }
        }
        @{
            Id = 'ColumnNotFound'
            Message = "*'Nope'*"
            Call = { $bpho | Export-SequencePlot -Path $file -Property Nope }
        }
        @{ Id = 'UnknownPlotFormat'; Message = '*.svg*'; Call = { $vlmc | Export-SequencePlot -Path "$file.png" } }
        @{
            Id = 'UnknownPlotFormat'
            Message = 'Only a tree*'
            Call = { $readings | Export-SequencePlot -Path "$file.dot" }
        }
        @{ Id = 'FileExists'; Message = '*NoClobber*'; Call = { $vlmc | Export-SequencePlot -Path $file -NoClobber } }
    ) {
        Set-Content -LiteralPath $file -Value old
        Assert-Fault $Call $Id $Message
        Get-Content -LiteralPath $file | Should -Be old
    }

    It 'writes nothing under -WhatIf' {
        Export-SequencePlot $vlmc "$TestDrive/never.svg" -WhatIf
        "$TestDrive/never.svg" | Should -Not -Exist
    }
}
