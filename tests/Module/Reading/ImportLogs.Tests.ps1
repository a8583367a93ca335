BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    $shop = @(
        'Dec 31 23:59:58 web1 shop[41]: opened cart 1001'
        'Dec 31 23:59:59 web1 shop[42]: opened cart 1002'
        'Jan  1 00:00:01 web1 shop[41]: payment failed'
        'System.TimeoutException: too slow'
        '   at Shop.Pay(Cart c)'
        'Jan  1 01:00:00 web1 shop[42]: paid'
    )
    $byPid = '41: opened cart <*> payment failed / 42: opened cart <*> paid'
}

Describe 'Logs' {
    BeforeEach { Set-DataFolder (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))) }

    It 'become rows, from a file or from lines, with a stack trace in its entry' {
        $path = New-DataFile messages ($shop -join "`n")
        foreach ($rows in (ConvertFrom-Log $path), (Get-Content $path | ConvertFrom-Log),
            (Get-Item $path | ConvertFrom-Log)) {
            $rows.Line | Should -Be 1, 2, 3, 6
            $rows[3].Path | Should -Be $path
            $rows[2].Message | Should -Be "payment failed`n$($shop[3])`n$($shop[4])"
            ($rows[2].Time - $rows[0].Time).TotalSeconds | Should -Be 3
        }
    }

    It 'give the same sequences by every route' {
        $path = New-DataFile app.txt ($shop -join "`n")
        Import-Sequence $path -GroupBy Pid | Show-Sequence -WithId | Should -Be $byPid
        $shop | ConvertTo-Sequence -GroupBy Pid | Show-Sequence -WithId | Should -Be $byPid
        $shop | ConvertFrom-Log | ConvertTo-Sequence -GroupBy Pid | Show-Sequence -WithId | Should -Be $byPid
        $shop | ConvertFrom-Log | Group-Object Pid | ConvertTo-Sequence | Show-Sequence -WithId | Should -Be $byPid
        Select-String shop $path | ConvertTo-Sequence -GroupBy Pid | Show-Sequence -WithId | Should -Be $byPid
    }

    It 'keep a line that fits no format' {
        ($shop[0], 'out of memory', $shop[1] | ConvertFrom-Log).Event[1] | Should -Be 'out of memory'
    }

    It 'are read oldest part first when rotated' {
        $paths = (New-DataFile app.log $shop[5]), (New-DataFile app.log.1 $shop[2]),
            (New-DataFile app.log.10.gz (Compress-Text $shop[0]))
        Import-Sequence $paths | Show-Sequence -WithId | Should -Be 'app.log: opened cart <*> payment failed paid'
        (ConvertFrom-Log $paths).Time.Year | Select-Object -Unique | Should -HaveCount 2
    }

    It 'are merged by time where a group runs through several' {
        $paths = (New-DataFile a.log "$($shop[0])`n$($shop[5])"), (New-DataFile b.log $shop[1].Replace('opened', 'got'))
        Import-Sequence $paths -GroupBy Host | Show-Sequence | Should -Be 'opened cart <*> got cart <*> paid'
    }

    It 'are turned round when the newest line is first' {
        Read-Sample app.log ($shop[5, 2, 1, 0] -join "`n") @{ GroupBy = 'Host'; Column = 'Pid' } |
            Should -Be '41 42 41 42'
    }

    It 'take the order of day and month from later dates, or warn' {
        $lines = '01/02/2024 10:00:00 INFO a', '13/02/2024 10:00:00 INFO b'
        ($lines | ConvertFrom-Log).Time.Month | Should -Be 2, 2
        Read-Sample app.log ($lines -join "`n") @{ Window = '0:30' } | Should -Be 'a / b'
        Get-Warning { $lines[0] | ConvertFrom-Log } | Should -BeLike '*month first*-DateFormat*'
        ($lines[0] | ConvertFrom-Log -DateFormat 'dd/MM/yyyy HH:mm:ss').Time.Month | Should -Be 2
    }

    It 'are matched to the events of <Kind>' -ForEach @(
        @{ Kind = 'texts'; Convert = { $_.Alphabet } }
        @{ Kind = 'sequences'; Convert = { $_ } }
        @{ Kind = 'a model'; Convert = { New-Vlmc $_ } }
    ) {
        $known = 'user ann logged in', 'user bob logged in' | ConvertFrom-Log | ConvertTo-Sequence
        $rows = 'user cy logged in', 'user cy logged out' | ConvertFrom-Log -Template ($known | ForEach-Object $Convert)
        $rows.Event | Should -Be 'user <*> logged in', 'user cy logged out'
    }

    It 'of web servers have a request as their event' {
        $combined = '192.0.2.1 - - [01/Feb/2026:00:01:00 +0100] "GET /v2/cart/17?x=1 HTTP/1.1" 404 5 "-" "a \"b\""'
        $row = $combined | ConvertFrom-Log
        $row.Event, $row.Client, $row.UriPath, $row.Status, $row.UserAgent, $row.Time.Day |
            Should -Be 'GET /v2/cart/<*>', '192.0.2.1', '/v2/cart/17', 404, 'a "b"', 31
        $w3c = "#Fields: date time c-ip cs-uri-stem`n2024-01-01 10:00:00 a /home`n" +
            "#Fields: date time cs-method cs-uri-stem c-ip`n2024-01-01 10:05:00 GET /cart a"
        Read-Sample u_ex.log $w3c @{ GroupBy = 'c-ip' } -WithId | Should -Be 'a: /home GET /cart'
    }

    It 'take columns from -Pattern' {
        $byCart = @{ Pattern = '^opened cart (?<Cart>\d+)'; GroupBy = 'Cart' }
        Read-Sample app.log ($shop[0, 1] -join "`n") $byCart -WithId |
            Should -Be '1001: opened cart <*> / 1002: opened cart <*>'
        Assert-Fault { $shop | ConvertFrom-Log -Pattern 'cart' } InvalidPattern '*named group*'
        Assert-Fault { 'a' * 50 + '!' | ConvertFrom-Log -Pattern '^(?<A>(\w+\s?)+)$' } PatternTimeout '*row 1*'
        Assert-Fault { Read-Sample app.log $shop[0] @{ GroupBy = 'Cart' } } ColumnNotFound "*'Pid'*"
    }

    It 'survive a huge line and stray bytes, with warnings' {
        $text = [Text.Encoding]::UTF8.GetBytes("$($shop[0]) $('x ' * 200000)`néééé`n")
        $path = New-DataFile app.log ($text + 0, 0, 0xFF + [Text.Encoding]::UTF8.GetBytes("`n$($shop[5])"))
        (Get-Warning { ConvertFrom-Log $path }) -join ' ' | Should -BeLike '*not valid*Zero bytes*65,536*line 1 *'
        (ConvertFrom-Log $path -WarningAction Ignore)[-1].Line | Should -Be 4
    }

    It 'without headers are told from rows of symbols' {
        Read-Sample a.log "opened cart 1`nopened cart 2`nclosed cart 1 at last" |
            Should -Be 'opened cart <*> opened cart <*> closed cart <*> at last'
        Read-Sample b.log "E1 E2 E1`nE2 E1`nE1 E1 E2 E2" | Should -Be 'E1 E2 E1 / E2 E1 / E1 E1 E2 E2'
    }

    It 'are told from a table in a file named as a log' {
        Read-Sample app.log "time,step`n2024-01-01 10:00:00,log in`n2024-01-01 10:01:00,log out" @{ Column = 'step' } |
            Should -Be 'log in log out'
    }
}
