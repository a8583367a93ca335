Describe 'Several columns' {
    BeforeAll {
        'level,status,stays', '1.5,up,0', '2.5,down,2+', 'NA,,2+', '4,up,1' | Set-Content TestDrive:/mixed.csv
        $mixed = Import-Sequence TestDrive:/mixed.csv -Column level, status, stays
    }
    It 'hold text beside numbers' {
        "$mixed" | Should -Be '1.5,up,0 2.5,down,2+ ?,?,2+ 4,up,1'
        $mixed.Slice(2, 1).Symbols[0] | Should -Be 2.5, 'down', '2+'
    }
    It 'come through Clixml' {
        $mixed | Export-Clixml TestDrive:/mixed.xml
        "$(Import-Clixml TestDrive:/mixed.xml)" | Should -Be "$mixed"
    }
    It 'are all text under -AsText' {
        (@{ a = '01'; b = '2.50' } | ConvertTo-Sequence -Property a, b -AsText).Symbols[0] |
            Should -BeExactly '01', '2.50'
    }
}
