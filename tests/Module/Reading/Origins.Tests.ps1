BeforeAll {
    Push-Location $TestDrive
    'When,User,Action', '2024-03-01 10:00:02,u,odd', '2024-03-01 10:00:01,u,a', '2024-03-01 10:00:00,v,a' |
        Set-Content one.csv
    'When,User,Action', '', '2024-03-02 08:00:00,v,other' | Set-Content two.csv
    $model = New-Vlmc 'aaaa'
    $sequences = Import-Sequence one.csv, two.csv -Column Action -GroupBy User -SortBy When

    function Get-Origin($Data) {
        Find-SequenceAnomaly $model $Data -Top 2 |
            ForEach-Object { "$($_.Actual) $(Split-Path $_.Path -Leaf):$($_.Line) $($_.Time.ToString('s'))" }
    }
    $expected = 'odd one.csv:2 2024-03-01T10:00:02', 'other two.csv:3 2024-03-02T08:00:00'
}
AfterAll { Pop-Location }

Describe 'The file, line and time of a value' {
    It 'follow it through grouping and sorting' { Get-Origin $sequences | Should -Be $expected }
    It 'follow it through a slice' { Get-Origin $sequences.ForEach({ $_.Slice(2, 1) }) | Should -Be $expected }
    It 'follow it through Clixml' {
        $sequences | Export-Clixml all.xml
        Get-Origin (Import-Clixml all.xml) | Should -Be $expected
    }
    It 'join a column of dates and one of times, and follow binning' {
        'Day,Clock,Value', '2024-03-01,10:30:00,9', '2024-03-01,09:00:00,1' | Set-Content split.csv
        $bins = Import-Sequence split.csv -Column Value -SortBy Day, Clock -Break 5
        $row = Find-SequenceAnomaly (New-Vlmc 1, 1, 1) $bins -Top 1
        $row.Line, $row.Time | Should -Be 2, ([datetime]'2024-03-01 10:30')
    }
    It 'are empty for text' {
        'aab' | Set-Content text.txt
        $row = Find-SequenceAnomaly $model (Import-Sequence text.txt -Format Text) -Top 1
        $row.Path ?? $row.Line ?? $row.Time | Should -BeNullOrEmpty
    }
}
