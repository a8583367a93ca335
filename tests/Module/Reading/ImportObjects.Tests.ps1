BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    $rows = ConvertFrom-Csv "User,Time,Event,Level`nann,10,out,1.5`nbob,1,in,NA`nann,9,in,3"
}

Describe 'ConvertTo-Sequence' {
    It 'groups and sorts rows, piped or named' {
        $rows | ConvertTo-Sequence -Property event -GroupBy user -SortBy time | Show-Sequence -WithId |
            Should -Be 'ann: in out / bob: in'
        ConvertTo-Sequence $rows -Property event -GroupBy user -SortBy time | Show-Sequence -WithId |
            Should -Be 'ann: in out / bob: in'
        (ConvertTo-Sequence ($rows * 10000) -Property event -GroupBy user).ForEach('Length') | Should -Be 20000, 10000
    }

    It 'makes vectors of several properties' {
        $rows | ConvertTo-Sequence -Property Level, Time | Show-Sequence | Should -Be '1.5&10 NaN&1 3&9'
    }

    It 'keeps the types of values and ids, and sorts by dates' {
        $days = 3, 1, 2 | ForEach-Object { [datetime]::new(2024, 1, $_) }
        $sequence = $days | ConvertTo-Sequence -Property DayOfWeek -GroupBy Year -SortBy Date
        $sequence.Symbols | Should -Be 'Monday', 'Tuesday', 'Wednesday'
        $sequence.Symbols | Should -BeOfType DayOfWeek
        $sequence.Id | Should -BeOfType int
    }

    It 'takes hashtables, a dictionary of columns, and rows with one property' {
        @{ x = $true }, $null, @{ X = $false } | ConvertTo-Sequence | Show-Sequence | Should -Be 'True ? False'
        ConvertTo-Sequence @{ id = 1, '1', 2; x = 'a', 'b', 'c' } -GroupBy id | Show-Sequence -WithId |
            Should -Be '1: a b / 2: c'
        $rows | Select-Object Level | ConvertTo-Sequence | Show-Sequence | Should -Be '1.5 ? 3'
    }

    It 'reads plain values as -Sequence does' {
        ConvertTo-Sequence 'aba' | Show-Sequence | Should -Be 'a b a'
        'NA', $null, '010' | ConvertTo-Sequence | Show-Sequence | Should -Be 'NA ? 010'
        ConvertTo-Sequence (1, 2), (3, 4) | Show-Sequence | Should -Be '1 2 / 3 4'
        New-Vlmc 'aaaa' | Invoke-VlmcSimulation -Length 2 -Seed 1 | ConvertTo-Sequence | Show-Sequence |
            Should -Be 'a a'
        ConvertTo-Sequence 'a N' -Missing N | Show-Sequence | Should -Be 'a   ?'
        1, -999, 2 | ConvertTo-Sequence -Missing -999 | Show-Sequence | Should -Be '1 ? 2'
    }

    It 'names what is wrong' {
        Assert-Fault { $rows | ConvertTo-Sequence } ColumnRequired "*-Property*'User', 'Time'*"
        Assert-Fault { $rows | ConvertTo-Sequence -Property Action } ColumnNotFound "*'Event'*"
        Assert-Fault { $rows[0], @{ y = 1 } | ConvertTo-Sequence -Property Event } ColumnNotFound 'Row 2*'
        Assert-Fault { @{ x = 1, 2; y = 3 } | ConvertTo-Sequence -Property x } NotASymbol "'x' of row 1*"
        Assert-Fault { ConvertTo-Sequence @{ x = 1, 2; y = 1, 2, 3 } -Property x } RaggedColumns
        Assert-Fault { @() | ConvertTo-Sequence -Property x } NoData
        Assert-Fault { ConvertTo-Sequence @() } NoData
        Assert-Fault { ConvertTo-Sequence $null -Property x } NoData
    }
}

Describe 'Binning' {
    It 'agrees with quantile and cut in R' {
        $sequence = 3.1, 0.4, 9.2, $null, 5.5, 2.6, 7.7, 1.8 | ConvertTo-Sequence -Quantile 4
        Assert-Near $sequence.Breaks 2.2, 3.1, 6.6
        $sequence | Show-Sequence | Should -Be '2 1 4 ? 3 2 4 1'
    }

    It 'bins new data with old breaks, and keeps empty bins' {
        $breaks = (1..9 | ConvertTo-Sequence -Quantile 4).Breaks
        $sequence = '3', 'NA', '-50' | ConvertTo-Sequence -Break $breaks
        $sequence | Show-Sequence | Should -Be '1 ? 1'
        $sequence.Alphabet | Should -Be 1, 2, 3, 4
        (1, 5 | ConvertTo-Sequence -Break ([double]::NegativeInfinity), 2, ([double]::PositiveInfinity)).Breaks |
            Should -Be 2
    }

    It 'bins sequences together' {
        $rows | ConvertTo-Sequence -Property Time -GroupBy User | ConvertTo-Sequence -Quantile 2 |
            Show-Sequence -WithId | Should -Be 'ann: 2 1 / bob: 1'
    }

    It 'merges bins that ties would leave empty' {
        0, 1, 1, 1, 1 | ConvertTo-Sequence -Quantile 4 -WarningVariable warnings 3>$null | Show-Sequence |
            Should -Be '1 2 2 2 2'
        $warnings | Should -BeLike '*only 2 bins*'
    }

    It 'refuses what cannot be binned' {
        Assert-Fault { 1..3 | ConvertTo-Sequence -Quantile 1 } InvalidBins
        Assert-Fault { 1..3 | ConvertTo-Sequence -Break 2, 1 } InvalidBins '*value 2*'
        Assert-Fault { 1..3 | ConvertTo-Sequence -Break 2 -Quantile 2 } ConflictingParameters
        Assert-Fault { $rows | ConvertTo-Sequence -Property Level, Time -Quantile 2 } ConflictingParameters
        Assert-Fault { $rows | ConvertTo-Sequence -Property Event -Quantile 2 } NotANumber "'out' (row 1)*"
        Assert-Fault { 'NA', '' | ConvertTo-Sequence -Quantile 2 } NoData
    }
}
