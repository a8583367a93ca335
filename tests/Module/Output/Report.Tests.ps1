# The page itself is tested in a browser, by tests/Engine/Output/Reports.
BeforeAll {
    Push-Location $TestDrive
    function Write-Log([string] $Name) {
        $rows = foreach ($user in 1..60) {
            $actions = $user -eq 7 ? ('login', 'refund', 'logout') : ('login', 'pay', 'logout')
            foreach ($action in $actions) {
                $time = [datetime]::new(2026, 1, 5).AddMinutes(++$minute).ToString('s')
                [pscustomobject]@{ Time = $time; User = "user$user"; Action = $action; Note = "note$minute" }
            }
        }
        $rows | Export-Csv $Name
        Import-Sequence $Name -Column Action -GroupBy User -SortBy Time
    }
    function Get-Report($Verdict, [hashtable] $Option = @{}) {
        $Verdict | Export-SequenceReport -Path report.html @Option
        Get-Content report.html -Raw
    }
    function Get-Summary([string] $Html) {
        [Net.WebUtility]::HtmlDecode(([regex]::Match($Html, '(?s)<header.*</header>').Value -replace '<[^>]*>'))
    }
    $sessions = Write-Log shop.csv
    $baseline = $sessions | Where-Object Id -NE user7 | New-SequenceBaseline
    $verdicts = $sessions | Test-Sequence -Baseline $baseline
}
AfterAll { Pop-Location }

Describe 'Export-SequenceReport on logs' {
    BeforeAll {
        $usual = 0..599 | ForEach-Object { '{0:s} INFO request served' -f [datetime]::new(2026, 1, 5).AddMinutes($_) }
        $usual | Set-Content good.log
        @($usual[0..299]; @('2026-01-05T04:59:30 ERROR disk is read-only') * 12; $usual[300..599]) | Set-Content bad.log
        $findings = Test-Log bad.log -ReferencePath good.log -InformationAction Ignore

        'fetch sources', 'compile all', 'publish package' | Set-Content passed.log
        'fetch sources', 'compile all', 'error: linker not found' | Set-Content failed.log
        $lines = Compare-Log failed.log -ReferencePath passed.log
    }
    It 'says what, when and where for rows that come <Way>' -ForEach @(
        @{ Way = 'directly'; Carry = { $input } }
        @{ Way = 'through Clixml'; Carry = { $input | ConvertTo-CliXml | ConvertFrom-CliXml } }
        @{ Way = 'through CSV'; Carry = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        Get-Summary (Get-Report ($findings | & $Carry)) |
            Should -BeLike '*1 finding needs attention*disk is read-only*2026-01-05 04:59:30*bad.log, line 301*'
        $html = Get-Report ($lines | & $Carry)
        Get-Summary $html | Should -BeLike '*Look first at line 3.*error: linker not found*'
        $html | Should -Match 'publish package'
    }
    It 'shows the missing steps that -Top cut off' {
        Get-Report (Compare-Log failed.log -ReferencePath passed.log -Top 1) | Should -Match 'publish package'
    }
    It 'quotes no further lines under -NoSourceLine' {
        Get-Report $findings | Should -Match 'T04:58:00 INFO'
        Get-Report $findings @{ NoSourceLine = $true } | Should -Not -Match 'T04:58:00 INFO'
        Get-Report $lines[0] | Should -Match 'fetch sources'
        Get-Report $lines[0] @{ NoSourceLine = $true } | Should -Not -Match 'fetch sources'
    }
    It 'quotes nothing from a log that was replaced' {
        Copy-Item bad.log replaced.log
        $found = Test-Log replaced.log -ReferencePath good.log -InformationAction Ignore
        (Get-Content bad.log) -replace 'served', 'hidden' | Set-Content replaced.log
        Get-Report $found | Should -Not -Match 'request hidden'
    }
    It 'is the same in every culture' {
        Use-Culture 'fi-FI' { Get-Report $findings } | Should -BeExactly (Get-Report $findings)
    }
    It 'refuses rows of several kinds' {
        Assert-Fault { @($findings) + $lines | Export-SequenceReport none.html } MixedReportInput
    }
}

Describe 'Export-SequenceReport' {
    It 'says what was read and found' {
        $summary = Get-Summary (Get-Report $verdicts @{ Title = 'Night <1>' })
        $summary | Should -BeLike '*Night <1>*1 of 60 sessions is unusual.*180 events from shop.csv*'
        $summary | Should -BeLike "*between 2026-01-05 00:01:00 and 2026-01-05 03:00:00*"
        $summary | Should -BeLike "*59 normal sessions*user7*'refund'*"
    }
    It 'says that the first few are a selection from a ranking' {
        Get-Summary (Get-Report ($sessions | Test-Sequence | Select-Object -First 5)) |
            Should -BeLike '*1 of 5 sessions stands out.*a selection from 60 sessions*'
    }
    It 'draws the normal flow even if only flagged sessions are given' {
        Get-Report ($verdicts | Where-Object IsAnomaly) | Should -Match '>pay</text>'
    }
    It 'takes verdicts through <Way>' -ForEach @(
        @{ Way = 'Clixml'; Carry = { $verdicts | ConvertTo-CliXml | ConvertFrom-CliXml } }
        @{ Way = 'CSV'; Carry = { $verdicts | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Way = 'JSON'; Carry = { $verdicts | ConvertTo-Json | ConvertFrom-Json } }
        @{ Way = 'Select-Object'; Carry = { $verdicts | Select-Object * } }
    ) {
        foreach ($culture in 'en-US', 'de-DE') {
            $html = Use-Culture $culture { Get-Report (& $Carry) }
            Get-Summary $html | Should -BeLike '*1 of 60 sessions is unusual.*2026-01-05 00:01:00*user7*'
            $html | Should -Not -Match 'note20' -Because 'the path may be that of another machine'
        }
    }
    It 'keeps the events and the flow of verdicts from another process' {
        $html = Get-Report ($verdicts | ConvertTo-CliXml | ConvertFrom-CliXml)
        $html | Should -Match '>pay</text>'
        $data = [regex]::Match($html, '(?s)application/json">(.*?)</script>').Groups[1].Value | ConvertFrom-Json
        $own, $nearest = $data.details[0][0, 2]
        $data.texts[$data.runs[$own][2..4]] | Should -Be 'login', 'refund', 'logout'
        $data.texts[$data.runs[$nearest][2..4]] | Should -Be 'login', 'pay', 'logout'
    }
    It 'names the machine of a remote verdict' {
        $remote = $verdicts[0] | Select-Object SequenceId, Reason, @{ Name = 'PSComputerName'; Expression = { 'web2' } }
        Get-Summary (Get-Report $remote) | Should -BeLike '*web2: user7*'
    }
    It 'quotes the odd line and no other, unless told not to' {
        [regex]::Matches((Get-Report $verdicts), 'note\d+').Value | Should -Be 'note20'
        Get-Report $verdicts @{ NoSourceLine = $true } | Should -Not -Match 'note20'
    }
    It 'quotes no row of a table with a column of secrets' {
        Import-Csv shop.csv | Select-Object Time, User, Action, @{ Name = 'Password'; Expression = 'Note' } |
            Export-Csv secret.csv
        $ranked = Import-Sequence secret.csv -Column Action -GroupBy User -SortBy Time | Test-Sequence
        Get-Report $ranked | Should -Not -Match 'note20'
    }
    It 'quotes nothing from a log that has changed or gone' {
        $ranked = Write-Log rotated.csv | Test-Sequence
        1..200 | ForEach-Object { "other$_" } | Set-Content rotated.csv
        Get-Report $ranked | Should -Not -Match 'other\d'
        Remove-Item rotated.csv
        Get-Summary (Get-Report $ranked) | Should -BeLike '*user7*'
    }
    It 'replaces an old report when nothing was flagged' {
        Get-Summary (Get-Report @()) | Should -BeLike '*There is nothing to report*'
    }
    It 'is the same in every culture' {
        Use-Culture 'de-DE' { Get-Report $verdicts } | Should -BeExactly (Get-Report $verdicts)
    }
    It 'refuses other input and other files, and writes nothing under -WhatIf' {
        Assert-Fault { $sessions | Export-SequenceReport none.html } NotAVerdict '*Test-Sequence*'
        Assert-Fault { $verdicts | Export-SequenceReport shop.csv } UnknownReportFormat '*.html*'
        Set-Content kept.html 'old'
        Assert-Fault { $verdicts | Export-SequenceReport kept.html -NoClobber } FileExists
        $verdicts | Export-SequenceReport none.html -WhatIf
        'none.html' | Should -Not -Exist
    }
}
