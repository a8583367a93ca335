Describe 'Context trees' {
    BeforeAll { $tree = New-CtxTree 0, 1, 1, 1, 0, 0, 1, 0, 1, 0 -MinSize 1 -MaxDepth 2 }

    It 'finds a node by its symbols or its text, or nothing' {
        Find-CtxNode $tree 1, 0 | Should -Be (Find-CtxNode $tree '10')
        (Find-CtxNode $tree 1).Context | Should -Be '1'
        (Find-CtxNode $tree @()).Count | Should -Be 10
        Find-CtxNode $tree '110' | Should -BeNullOrEmpty
        Assert-Fault { Find-CtxNode $tree 7 } UnknownSymbol "*'7'*"
    }
    It 'writes and finds contexts of whole labels' {
        $words = New-CtxTree 'Paid', 'Post', 'Paid' -MinSize 1
        $words.Alphabet | Should -Be 'Paid', 'Post'
        (Find-CtxNode $words 'Paid > Post').GetSymbols() | Should -Be 'Paid', 'Post'
        (Find-CtxNode $words 'Paid').N_Post | Should -Be 1
    }
    It 'gives nothing for the children of a leaf' {
        @(Find-CtxNode $tree '10' | Get-CtxChildren -IncludeMissing).Count | Should -Be 0
    }
    It 'gives positions within each sequence' {
        $node = Find-CtxNode (New-CtxTree (1, 2, 1), (2, 1) -MinSize 1) 1
        $node.GetPositions() | Should -Be 1, 3, 2
        $node.GetSequenceIds() | Should -Be 1, 1, 2
    }
    It 'draws' {
        Format-CtxTree $tree -Ascii -MaxDepth 1 | Should -BeExactly @(
            '(root)  n=10  0=0.50 1=0.50'
            '+- 0  n=4  0=0.25 1=0.75  [+]'
            '`- 1  n=5  0=0.60 1=0.40  [+]')
    }
    It 'takes 20,000 symbols' {
        $large = New-CtxTree ([int[]](1..20000) * 2) -MaxDepth 2
        $large.LeafCount | Should -Be 19999
        (Find-CtxNode $large 5, 6).P_7 | Should -Be 1
    }
    It 'refuses a depth beyond the limit' {
        { New-CtxTree 'ab' -MaxDepth 10001 } | Should -Throw '*10000*'
    }
}
