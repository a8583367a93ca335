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
        $own, $nearest = $data.details[0][0, 1]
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
    It 'quotes nothing from a log that has changed or gone' {
        $ranked = Write-Log rotated.csv | Test-Sequence
        1..200 | ForEach-Object { "other$_" } | Set-Content rotated.csv
        Get-Report $ranked | Should -Not -Match 'other\d'
        Remove-Item rotated.csv
        Get-Summary (Get-Report $ranked) | Should -BeLike '*user7*'
    }
    It 'replaces an old report when nothing was flagged' {
        Get-Summary (Get-Report @()) | Should -BeLike '*No sessions were given*'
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
