BeforeAll {
    Import-Module "$PSScriptRoot/../Surface.psm1"

    function Write-Log([string] $Name, [int[]] $Ids, [string[]] $Messages) {
        $lines = foreach ($id in $Ids) { $Messages.ForEach({ "2026-03-02T08:00:00 web1 shop[$id]: $_" }) }
        Set-Content -LiteralPath "$TestDrive/$Name" -Value $lines
        "$TestDrive/$Name"
    }

    function Read-Text([string] $Path) { [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($Path)) -replace '\0' }

    $plain = Import-Sequence (Write-Log plain.log (1..200) 'cart opened', 'cart closed') -GroupBy Pid |
        New-SequenceBaseline
}

Describe 'A secret' {
    It 'is in no stored baseline, which accepts the same line with another secret' {
        $log = Write-Log normal.log (1..200) 'signing in with password=opensesame', 'cart closed'
        Import-Sequence $log -GroupBy Pid | New-SequenceBaseline | Export-SequenceModel -Path "$TestDrive/a.model"
        Read-Text "$TestDrive/a.model" | Should -Not -Match 'sesame'

        $today = Write-Log today.log 1 'signing in with password=other', 'cart closed'
        $baseline = Import-SequenceModel "$TestDrive/a.model"
        (Import-Sequence $today -GroupBy Pid | Test-Sequence -Baseline $baseline).IsAnomaly | Should -BeFalse
        Watch-Sequence $baseline -Path $today -GroupBy Pid | Should -BeNullOrEmpty
    }

    It 'is taken out of the baseline of an earlier release, which still matches its lines' {
        $baseline = Import-SequenceModel "$PSScriptRoot/../../Reference/Frozen/baseline-with-secrets-v2.model"
        "$($baseline.Alphabet)" | Should -Not -Match 'sesame|horse'

        foreach ($secret in 'opensesame', 'correcthorse') {
            $log = Write-Log old.log 1 "signing in with password=$secret as planned", 'cart closed'
            (Import-Sequence $log -GroupBy Pid | Test-Sequence -Baseline $baseline).IsAnomaly | Should -BeFalse
            Watch-Sequence $baseline -Path $log -GroupBy Pid | Should -BeNullOrEmpty
        }
    }

    It 'is masked in the cells and keys of a table, whose sessions stay apart' {
        'Token,Step', 'opensesame,pwd=horse', 'opensesame,pwd=staple', 'closesesame,end' | Set-Content "$TestDrive/a.csv"
        $sessions = Import-Sequence "$TestDrive/a.csv" -Column Step -GroupBy Token -WarningVariable warned 3>$null

        $sessions.Count | Should -Be 2
        $sessions[0].Symbols | Should -Be 'pwd=<*>', 'pwd=<*>'
        "$($sessions.Id)" | Should -Not -Match 'sesame'
        "$warned" | Should -Match 'masked'
    }

    It 'is masked in an attribute' {
        'Step,Password,Url', 'login,opensesame,https://ann:horse@shop.example' | Set-Content "$TestDrive/c.csv"
        $session = Import-Sequence "$TestDrive/c.csv" -Column Step -Attribute Password, Url
        $session.GetAttribute('Password') + $session.GetAttribute('Url') | Should -Be '<*>', 'https://<*>@shop.example'
    }

    It 'stays in the Message of ConvertFrom-Log' {
        $row = ConvertFrom-Log (Write-Log one.log 1 'sent token=opensesame')
        $row.Message, $row.Event | Should -Be 'sent token=opensesame', 'sent token=<*>'
    }
}

Describe 'The line that a report quotes' {
    BeforeEach {
        $log = Write-Log app.log 1 'cart opened', 'refund A731905 refused for password=opensesame'
        $verdict = Import-Sequence $log -GroupBy Pid | Test-Sequence -Baseline $plain
    }

    It 'has no secret, and is still quoted when the log has grown' {
        Add-Content $log 'one more line'
        $verdict | Export-SequenceReport "$TestDrive/a.html"
        Read-Text "$TestDrive/a.html" | Should -Match 'A731905'
        Read-Text "$TestDrive/a.html" | Should -Not -Match 'sesame'
    }

    It 'is left out when the log was written anew' {
        $null = Write-Log app.log 1 'cart opened', 'refund B224466 refused for password=opensesame'
        $verdict | Export-SequenceReport "$TestDrive/a.html"
        Read-Text "$TestDrive/a.html" | Should -Not -Match 'B224466'
    }
}

Describe 'A control character' {
    It 'reaches the terminal through no table or list' {
        "User,Event", "ann`e]0;x`a,cart opened", "ann`e]0;x`a,cart`u{9b}2J wiped" | Set-Content "$TestDrive/b.csv"
        '{"ts":"2026-03-02T08:00:00Z","a\u0007":"\u001b]0;x","msg":"no \u001b[2J"}' | Set-Content "$TestDrive/b.log"
        $session = Import-Sequence "$TestDrive/b.csv" -Column Event -GroupBy User
        $items = $session, ($session | Test-Sequence -Baseline $plain), (ConvertFrom-Log "$TestDrive/b.log"),
        (New-Ngram $session | Get-SequencePrediction -Sequence $session)

        foreach ($item in $items) {
            $list = $item | Format-List | Out-String
            $list | Should -Match '\\u00'
            $list, ($item | Out-String -Width 200) | Should -Not -Match '\e\]|\e\[2J|[\a\x80-\x9f]'
        }
    }

    It 'is spelt out by a list of all its properties, for every type that holds text and is shown as a table' {
        $views = ([xml](Get-Content (Get-Module SequenceModels).ExportedFormatFiles -Raw)).Configuration.ViewDefinitions.View
        $wrong = foreach ($type in Get-PublicType) {
            $own = $views.Where({ $type.FullName -in $_.ViewSelectedBy.TypeName })
            $properties = $type.GetProperties().Where({ -not $_.GetIndexParameters() })
            $hasText = $properties.Where({ $_.PropertyType -in [string], [object], [string[]], [object[]] })
            if (-not $own -or -not $hasText -or $own[0].ListControl) { continue }

            $items = $own.ListControl.ListEntries.ListEntry.ListItems.ListItem
            $properties.Name.Where({ $_ -notin @($items.Label) + @($items.PropertyName) }).ForEach({ "$type.$_" })
        }
        $wrong | Should -BeNullOrEmpty -Because 'WholeObjects.format.ps1xml must list them'
    }
}
