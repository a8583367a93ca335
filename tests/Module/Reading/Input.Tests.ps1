Describe 'The one way in' {
    It 'reads a string by Unicode character, with accents composed' {
        (New-CtxTree "e`u{301}`u{e9}`u{1F600}a").Alphabet | Should -BeExactly 'a', "`u{e9}", "`u{1F600}"
    }
    It 'keeps the type of <Type> symbols, sorted' -ForEach @(
        @{ Type = [int]; Data = 10, 9, 10, -1; Sorted = -1, 9, 10 }
        @{ Type = [int]; Data = [int[]](10, 9, 10); Sorted = 9, 10 }
        @{ Type = [double]; Data = 2.5, 0.5, 2.5; Sorted = 0.5, 2.5 }
        @{ Type = [bool]; Data = $true, $false, $true; Sorted = $false, $true }
        @{ Type = [string]; Data = 'b', 'B', 'a', 'b'; Sorted = 'B', 'a', 'b' }
        @{ Type = [DayOfWeek]; Data = [DayOfWeek[]]('Friday', 'Monday', 'Friday'); Sorted = 'Monday', 'Friday' }
    ) {
        $model = New-Vlmc $Data
        $model.Alphabet -join ' ' | Should -BeExactly ($Sorted -join ' ')
        (Invoke-VlmcSimulation $model -Length 5).Symbol | Should -BeOfType $Type
    }
    It 'matches symbols by invariant text' {
        (New-CtxTree 1, 1L, 1.0, '1', 2).Alphabet | Should -Be 1, 2
        (New-CtxTree 10, '10.0', '010').Alphabet.Count | Should -Be 3
        (Get-VlmcPrediction (New-Vlmc 0, 1, 1) '011').Actual | Should -BeOfType ([int])
    }
    It 'reads piped input as it reads an array' {
        foreach ($data in 'abcab', ('a', $null, 'b', 'a'), ((1, 2, 1), (2, 2))) {
            $piped = $data | New-CtxTree -MinSize 1 | Format-CtxTree
            $piped | Should -BeExactly (New-CtxTree $data -MinSize 1 | Format-CtxTree)
        }
    }
    It 'takes the model or the data from the pipeline' {
        $model = New-Vlmc 'abababab'
        ($model | Get-VlmcPrediction -Sequence 'ab').Count | Should -Be 2
        ('a', 'b', 'a' | Get-VlmcPrediction $model).Count | Should -Be 3
        ($model, $model | Get-VlmcPrediction).Count | Should -Be 16
    }
    It 'lets no context cross a gap or a boundary' {
        foreach ($data in ('a', 'b', $null, 'c'), (('a', 'b'), @('c'))) {
            $tree = New-CtxTree $data -MinSize 1
            $tree.Alphabet | Should -Be 'a', 'b', 'c'
            (Get-CtxContext $tree -All).Context | Should -Be '', 'a'
        }
    }
    It 'keeps the numbers of positions after a gap' {
        $rows = Get-VlmcPrediction (New-Vlmc 'abababab') 'a', $null, 'b'
        $rows.Position | Should -Be 1, 2, 3
        $rows[1].Probability | Should -BeNullOrEmpty
        $rows[2].Context | Should -Be ''
    }
    It 'reads simulation rows, also from CSV' {
        $model = New-Vlmc (New-TestText 300)
        $rows = Invoke-VlmcSimulation $model -Length 50 -Seed 1
        (Get-VlmcPrediction $model $rows).Actual | Should -Be $rows.Symbol
        ($rows | ConvertTo-Csv | ConvertFrom-Csv | Get-VlmcPrediction $model).Actual | Should -Be $rows.Symbol
        (Measure-SequenceModel $model ($rows + $rows) -PerSequence).SequenceId | Should -Be 1, 2
    }
    It 'declares symbols and their order with -Alphabet' {
        (New-Vlmc 'abab' -Alphabet 'z', 'b', 'a').Alphabet | Should -Be 'z', 'b', 'a'
        Assert-Fault { New-Vlmc 'abab' -Alphabet 'a', 'a' } InvalidAlphabet "*'a' twice*"
        Assert-Fault { New-Vlmc 'abc' -Alphabet 'ab' } UnknownSymbol "*'c' at position 3*"
    }
    It 'refuses <Name>' -ForEach @(
        @{ Name = 'an empty string'; Script = { New-Vlmc '' }; Id = 'NoData' }
        @{ Name = '$null'; Script = { New-Vlmc $null }; Id = 'NoData' }
        @{ Name = 'an empty pipeline'; Script = { @() | New-Vlmc }; Id = 'NoData' }
        @{ Name = 'only gaps'; Script = { New-Vlmc $null, $null }; Id = 'NoData' }
        @{
            Name = 'rows'
            Script = { [pscustomobject]@{ A = 1 }, [pscustomobject]@{ A = 2 } | New-Vlmc }
            Id = 'NotASymbol'
        }
        @{ Name = 'symbols among sequences'; Script = { New-Vlmc (1, 2), 3 }; Id = 'MixedInput' }
        @{ Name = 'too many symbols'; Script = { New-Vlmc (1..65536) }; Id = 'TooManySymbols' }
    ) { Assert-Fault $Script $Id }
    It 'warns when nearly every symbol is distinct' {
        Get-Warning { 1..30 | ForEach-Object { "line $_" } | New-Vlmc } |
            Should -BeLike '30 of the 30 symbols are distinct*'
    }
    It 'slices from position 1' {
        $sequence = 'a', 'b', 'c', 'd' | ConvertTo-Sequence
        "$($sequence.Slice(2, 2))" | Should -Be 'bc'
        { $sequence.Slice(0, 2) } | Should -Throw '*positions run from 1 to 4*'
    }
}

Describe 'The one way out' {
    It 'keeps clashing names apart, in rows and in CSV' {
        $model = New-Vlmc 'Count', 'Position', 'n', 'N', 'n', 'n_2'
        $node = Find-CtxNode $model '' | ConvertTo-Csv | ConvertFrom-Csv
        $node.Count, $node.N_Count, $node.N_N, $node.N_n_2, $node.N_n_3 | Should -Be 6, 1, 1, 1, 2
        (Get-VlmcPrediction $model | ConvertTo-Csv)[0] |
            Should -BeExactly '"SequenceId","Position","Actual","Predicted","Probability","P_Count","P_N","P_Position","P_n_3","P_n_2","Context","Depth","ContextId"'
    }
    It 'gives the same rows and names under <_>' -ForEach 'de-DE', 'tr-TR' {
        $job = { New-Vlmc 0.5, 'I', 'i', 0.5, 'I', 1.5 | Get-VlmcPrediction | ConvertTo-Json }
        Use-Culture $_ $job | Should -BeExactly (& $job)
    }
    It 'shows control characters inertly' {
        $model = New-Vlmc (@("`e[31m", '<b>&') * 20)
        $PSStyle.OutputRendering, $before = 'Ansi', $PSStyle.OutputRendering
        try {
            $shown = $model, (Format-CtxTree $model), (Get-CtxContext $model), (Get-VlmcPrediction $model) |
                ForEach-Object { $_ | Out-String -Width 100 }
        }
        finally { $PSStyle.OutputRendering = $before }
        foreach ($text in $shown) {
            $text.Contains("`e[31m") | Should -BeFalse
            $text | Should -Match '\\u001B'
        }
    }
}
