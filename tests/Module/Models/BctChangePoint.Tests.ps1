BeforeAll {
    $script:calm = 'aabc' * 75
    $script:text = $calm + (New-TestText 200 -Seed 2) + ('acb' * 100)
}

Describe 'Find-BctChangePoint' {
    It 'finds the number of changes and brackets each' {
        $rows = Find-BctChangePoint $text -Depth 2
        ($rows | ConvertTo-Csv -UseQuotes Never)[0] |
            Should -Be 'SequenceId,Position,Posterior,Lower,Upper,CountPosterior,Seed'
        $rows[0].Seed | Should -BeNullOrEmpty
        Assert-Near $rows.Position 301, 501 -Tolerance 0.05
        foreach ($row in $rows) { $row.Position | Should -BeIn ($row.Lower..$row.Upper) }
        $counts = Find-BctChangePoint $text -Depth 2 -PerCount
        $counts.Count | Should -Be 11
        $counts[2].Posterior | Should -Be $rows[0].CountPosterior
        Assert-Near $counts[0].LogEvidence (New-Bct $text -Depth 2).LogEvidence
    }

    It 'gives a row per position whose probabilities sum to the count' {
        $rows = Find-BctChangePoint $text -Depth 2 -Count 2 -All
        $rows.Position | Should -Be (4..800)
        Assert-Near ($rows | Measure-Object Posterior -Sum).Sum 2
        $rows[0].LogEvidence | Should -BeNullOrEmpty
        (Find-BctChangePoint $text -Depth 2 -Count 2 -Raw).Posterior | Should -Be $rows.Posterior
    }

    It 'emits nothing where nothing changed, and searches each sequence by itself' {
        (Find-BctChangePoint $calm.ToCharArray(), $text.ToCharArray() -Depth 2).SequenceId | Should -Be 2, 2
        Find-BctChangePoint $calm -Depth 2 -Seed 1 -Verbose 4>&1 | Should -BeLike '*most likely has 0 changes*'
    }

    It 'reports the seed that repeats a search of long data' {
        $long = ('ab' * 1500) + ('aab' * 600) + ('abb' * 500)
        $rows = Find-BctChangePoint $long -Depth 2 -Count 2
        Assert-Near $rows.Position 3002, 4802 -Tolerance 0.001
        Find-BctChangePoint $long -Depth 2 -Count 2 -Seed $rows[0].Seed -ThrottleLimit 1 | Should -Be $rows
    }

    It 'warns when it finds as many changes as it may' {
        Get-Warning { Find-BctChangePoint $text -Depth 2 -MaxCount 2 } | Should -BeLike '*Raise -MaxCount*'
    }

    It 'works on the shortest data' {
        (Find-BctChangePoint 'aba' -Depth 1 -Count 1).Position | Should -Be 3
        (Find-BctChangePoint 'abab' -Depth 0 -Count 3).Position | Should -Be 2, 3, 4
        (Find-BctChangePoint 'aaaa' -Depth 1 -MaxCount 0 -PerCount).Posterior | Should -Be 1
        Find-BctChangePoint ('a' * 50) -Depth 1 | Should -BeNullOrEmpty
    }

    It 'says what is out of range' {
        Assert-Fault { Find-BctChangePoint 'abab' -Depth 3 } DataTooShort '*from 0 to 2*'
        Assert-Fault { Find-BctChangePoint 'abab' -Depth 1 -Count 3 } CountOutOfRange '*from 1 to 2*'
        Assert-Fault { Find-BctChangePoint $text -Depth 1 -Beta 2 } BetaOutOfRange
        Assert-Fault { Find-BctChangePoint $text -Depth 1 -Count 1 -MaxCount 2 } CountAndMaxCount
        Assert-Fault { Find-BctChangePoint $text -Depth 1 -All -PerCount } PerCountAndAll
    }
}
