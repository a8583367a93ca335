BeforeAll {
    $script:chain = @{ a = 0.2, 0.8; ab = 0.9, 0.1; bb = 0.4, 0.6 }
}

Describe 'Invoke-BctSimulation' {
    It 'gives the same symbols for a seed in every release' {
        "$(Invoke-BctSimulation $chain -Length 30 -Seed 7 -Raw)" | Should -BeExactly 'babababaaababaaaabababaaaababa'
    }

    It 'draws data from which the tree and its probabilities are found again' {
        $tree = Invoke-BctSimulation $chain -Length 100000 -Seed 1 -Raw | New-Bct -Depth 6 | Get-BctTree
        (Get-CtxContext $tree).Context | Should -Be a, ab, bb
        Assert-Near (Get-CtxContext $tree).P_a 0.2, 0.9, 0.4 -Tolerance 0.02
        $again = $tree | Invoke-BctSimulation -Length 5000 -Seed 2 | New-Bct -Depth 6 | Get-BctTree
        (Get-CtxContext $again).Context | Should -Be a, ab, bb
    }

    It 'starts with -Init and reports its seed' {
        $rows = Invoke-BctSimulation @{ a = 0, 1; ab = 0, 1; bb = 1, 0 } -Length 7 -Init 'aa'
        -join $rows.Symbol | Should -Be 'aabbabb'
        $drawn = Invoke-BctSimulation $chain -Length 50 -Raw
        "$(Invoke-BctSimulation $chain -Length 50 -Seed $drawn.Seed -Raw)" | Should -Be "$drawn"
    }

    It 'finds the alphabet of <Name>' -ForEach @(
        @{ Name = 'numbers'; Table = @{ 0 = 0, 1; 1 = 1, 0 }; Expected = 0, 1 }
        @{ Name = 'words'; Table = @{ on = 0, 1; off = 1, 0 }; Expected = 'off', 'on' }
        @{
            Name = 'longer contexts of words'
            Table = @{ off = 0, 1; 'off > on' = 1, 0; 'on > on' = 1, 0 }
            Expected = 'off', 'on'
        }
        @{ Name = 'named probabilities'; Table = @{ '' = @{ up = 0.5; down = 0.5 } }; Expected = 'down', 'up' }
        @{ Name = 'the root alone'; Table = @{ '' = 0.2, 0.3, 0.5 }; Expected = 0, 1, 2 }
    ) {
        (Invoke-BctSimulation -Probability $Table -Length 5 -Raw).Alphabet | Should -Be $Expected
    }

    It 'reads probabilities in the order of -Alphabet' {
        "$(Invoke-BctSimulation @{ '' = 1, 0 } -Alphabet z, a -Length 3 -Raw)" | Should -Be 'zzz'
    }

    It 'refuses a table: <Message>' -ForEach @(
        @{ Table = @{}; Message = '*is empty*' }
        @{ Table = @{ a = 1, 0; ab = 1, 0 }; Message = "*'bb' is missing*" }
        @{ Table = @{ a = 1, 0; ba = 1, 0; b = 1, 0 }; Message = "*'a' is the end of a longer*oldest*" }
        @{ Table = @{ a = 0.5, 0.6; b = 1, 0 }; Message = '*sum to 1.1*' }
        @{ Table = @{ a = -1, 2; b = 1, 0 }; Message = '*from 0 to 1*' }
        @{ Table = @{ a = 1, 0; b = 1, 0, 0 }; Message = "*'b' has 3 probabilities*" }
        @{ Table = @{ a = 1, 'x'; b = 1, 0 }; Message = "*'x' where a probability*" }
        @{ Table = @{ a = @{ a = 1 }; q = @{ a = 1 } }; Message = "*'q', which is not in the alphabet*" }
    ) {
        Assert-Fault { Invoke-BctSimulation $Table -Length 3 } InvalidProbability $Message
    }
}
