BeforeAll {
    function New-Noise([int] $Count, [double] $Mean = 0, [double] $Width = 1, [int] $Seed = 1) {
        $random = [Random]::new($Seed)
        [double[]](1..$Count).ForEach({ $Mean + $Width * ($random.NextDouble() + $random.NextDouble() - 1) })
    }
    $script:step = (New-Noise 100 -Mean 10) + (New-Noise 100 -Mean 15 -Seed 2)
    $script:table = 0..199 | ForEach-Object {
        [pscustomobject]@{
            When  = ([datetime]'2024-01-01').AddHours($_)
            Load  = $step[$_]
            Still = 4.5
            State = $_ -lt 100 ? 'up' : ('up', 'down', 'down', 'down')[($_ + 1) % 4]
        }
    }
}

Describe 'Find-SequenceChangePoint' {
    It 'gives the place, the time and the means on either side' {
        $row = $table | ConvertTo-Sequence -Property Load -SortBy When | Find-SequenceChangePoint
        ($row | ConvertTo-Csv -UseQuotes Never)[0] |
            Should -Be 'SequenceId,Position,Time,Kind,Before,After,Strength,Path,Line'
        "$row" | Should -Be 'Level at 101'
        $row.Time | Should -Be $table[100].When
        Assert-Near $row.Before ($step[0..99] | Measure-Object -Average).Average
        Assert-Near $row.After ($step[100..199] | Measure-Object -Average).Average
        $row | Out-String -Width 100 | Should -Match '101 2024-01-05 04:00:00 Level'
    }

    It 'gives the slopes of a bend' {
        $row = Find-SequenceChangePoint ((1..50) + (1..50).ForEach({ 50 - 2 * $_ }))
        $row.Kind | Should -Be 'Trend'
        Assert-Near $row.Before, $row.After 1, -2 -Tolerance 0.01
    }

    It 'keeps the numbers of positions after gaps' {
        $gaps = @($null, [double]::NaN, [double]::PositiveInfinity)
        (Find-SequenceChangePoint ($step[0..49] + $gaps + $step[50..199])).Position | Should -Be 104
        (Find-SequenceChangePoint (@('a', $null) * 50 + @('b', $null) * 50)).Position | Should -Be 101
    }

    It 'gives no rows for <Name>' -ForEach @(
        @{ Name = 'a constant'; Data = @(0.1) * 500 }
        @{ Name = 'one symbol'; Data = 'a' * 500 }
        @{ Name = 'a straight line'; Data = (1..500).ForEach({ 1e9 + 0.1 * $_ }) }
        @{ Name = 'one spike'; Data = @(1) * 50 + 9 + @(1) * 50 }
        @{ Name = 'a short series'; Data = 1, 1, 9, 9 }
        @{ Name = 'a short text'; Data = 'ab' }
        @{ Name = 'only gaps'; Data = @([double]::NaN) * 20 }
    ) {
        Find-SequenceChangePoint $Data | Should -BeNullOrEmpty
    }

    It 'says what became rarer and more common' {
        $row = Find-SequenceChangePoint ('abc' * 100 + 'acb' * 100)
        $row.Position | Should -BeIn (300..303)
        $row.Before | Should -Match '^(b after a|c after b|a after c) 100%, . after . 0%$'
        (Find-SequenceChangePoint ('a' * 50 + 'b' * 50)).After | Should -Be 'b 100%, a 0%'
    }

    It 'takes digits in a text, and numbers under -AsText, for symbols' {
        (Find-SequenceChangePoint ('123' * 100 + '132' * 100)).Kind | Should -Be 'Pattern'
        $codes = (200, 404, 500) * 100 + (200, 500, 404) * 100
        (Find-SequenceChangePoint $codes -AsText).Kind | Should -Be 'Pattern'
        $null = Find-SequenceChangePoint $codes -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match '-AsText'
    }

    It 'makes one row of the columns that change together, and names them' {
        $row = $table | ConvertTo-Sequence -Property Load, Still, State | Find-SequenceChangePoint
        $row.Position | Should -Be 101
        $row.After | Should -Match 'Load 1[45]'
        $row.After | Should -Match 'State: down'
        $row.After | Should -Not -Match 'Still'
        (Find-SequenceChangePoint $step.ForEach({ , @(1.5, $_) })).After | Should -Match '^Column2 1[45]'
    }

    It 'searches several sequences one by one' {
        $rows = Find-SequenceChangePoint $step, (New-Noise 200), $step[50..199]
        $rows.SequenceId | Should -Be 1, 3
        $rows.Position | Should -Be 101, 51
    }

    It 'obeys -MaxCount, -MinLength and -Sensitivity' {
        $steps = $step + (New-Noise 30 -Mean 40 -Seed 3)
        (Find-SequenceChangePoint $steps).Position | Should -Be 101, 201
        (Find-SequenceChangePoint $steps -MaxCount 1).Position | Should -Be 201
        (Find-SequenceChangePoint $steps -MinLength 50 -WarningAction Ignore).Position | Should -Not -Contain 201
        $slight = (New-Noise 100) + (New-Noise 100 -Mean 0.5 -Seed 2)
        Find-SequenceChangePoint $slight | Should -HaveCount 1
        Find-SequenceChangePoint $slight -Sensitivity 0.1 | Should -BeNullOrEmpty
    }

    It 'warns of a cycle' {
        $null = Find-SequenceChangePoint ($step * 4) -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match 'regular intervals'
    }

    It 'pipes into a picture of the series' {
        $path = Join-Path $TestDrive 'changes.svg'
        $rows = $table | ConvertTo-Sequence -Property Load, Still, State | Find-SequenceChangePoint
        $rows | Export-SequencePlot -Path $path
        $texts = ([xml](Get-Content $path -Raw)).GetElementsByTagName('text').InnerText
        'Load', 'State', 'down', 'Level, 101' | Should -BeIn $texts
        $rows | Export-SequencePlot -Path $path -Property Load
        Get-Content $path -Raw | Should -Not -Match 'down'
        $rows | ConvertTo-Csv | ConvertFrom-Csv | Export-SequencePlot -Path $path
        Get-Content $path -Raw | Should -Match 'Pipe the rows straight'
    }

    It 'is named by Find-BctChangePoint for measurements, and not for codes' {
        $null = Find-BctChangePoint $step 0 -Count 1 -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match 'Find-SequenceChangePoint'
        $null = Find-BctChangePoint ((1, 2, 3) * 30) 1 -WarningVariable said
        $said | Should -BeNullOrEmpty
    }
}
