BeforeAll {
    $root = Split-Path (Get-ManifestPath)
    . "$root/build/Common.ps1"

    # The PowerShell blocks of a page, up to a heading, as one script.
    function Get-Code([string] $Page, [string] $Before) {
        $text = ((Get-Content -LiteralPath "$root/$Page" -Raw) -split "(?m)^## $Before")[0]
        [scriptblock]::Create(
            [regex]::Matches($text, '(?s)```powershell(.*?)```').ForEach({ $_.Groups[1].Value }) -join "`n"
        )
    }
    Push-Location $TestDrive
    & "$root/demo/New-EventLog.ps1" | Export-Csv normal.csv
    & "$root/demo/New-EventLog.ps1" -UserCount 300 -Seed 2 -Start 2026-01-12 -Plant -AnswerPath planted.csv |
        Export-Csv today.csv
}
AfterAll { Pop-Location }

Describe 'The README' {
    It 'has examples that run in turn in a clone, and print what it shows' {
        $pattern = '(?s)```powershell(?<code>.*?)```(\s*```text(?<shown>.*?)```)?'
        $examples = [regex]::Matches((Get-Content "$root/README.md" -Raw), $pattern)
        $examples.Where({ $_.Groups['shown'].Success }).Count | Should -BeGreaterOrEqual 2
        Push-Location (New-Item clone -ItemType Directory)
        try {
            Copy-Item "$root/demo" . -Recurse
            $ErrorActionPreference = 'Stop'
            foreach ($example in $examples) {
                $printed = . ([scriptblock]::Create($example.Groups['code'].Value)) | Out-String -Width 120
                if ($example.Groups['shown'].Success) {
                    (-split $printed) -join ' ' | Should -BeExactly ((-split $example.Groups['shown'].Value) -join ' ')
                }
            }
            (Import-Csv predictions.csv).Position | Should -Be (901..1000)
            'report.html' | Should -Exist
        }
        finally { Pop-Location }
    }
}

Describe 'On the synthetic log' {
    It 'the getting-started guide runs' {
        $null = & (Get-Code docs/getting-started.md 'Where next')
        $planted = Import-Csv planted.csv
        (Import-Csv odd.csv).SequenceId | Sort-Object | Should -Be $planted.User
        (Import-Csv live.csv).SequenceId | Sort-Object | Should -Be $planted.Where({ $_.Kind -ne 'Order' }).User
        'today.html' | Should -Exist
    }
    It 'the guide to what comes next runs' {
        $null = & (Get-Code docs/what-comes-next.md 'No such heading')
        (Import-SequenceModel shop.model).IsSession | Should -BeTrue
        'tree.svg' | Should -Exist
    }
    It 'the guide to states finds the working half of the time' {
        $null = & (Get-Code docs/what-state.md 'No such heading')
        (Import-Csv states.csv | Group-Object State).ForEach('Count') | Should -Be 300, 300
    }
    It 'the guide to changes finds the two that it plants' {
        $rows = & (Get-Code docs/where-it-changed.md 'No such heading')
        $rows.ForEach({ "$($_.Kind)" }) | Should -Be 'Level', 'Pattern'
        $rows[0].Time | Should -Be ([datetime]'2026-05-01')
    }
    It 'each planted anomaly is flagged with its kind, wherever seed <_> puts it' -ForEach 3, 4, 5 {
        $baseline = Import-Sequence normal.csv -Column Action -GroupBy User -SortBy Time | New-SequenceBaseline
        $found = & "$root/demo/New-EventLog.ps1" -UserCount 50 -Seed $_ -Plant -AnswerPath answers.csv |
            ConvertTo-Sequence -Property Action -GroupBy User | Test-Sequence -Baseline $baseline |
            Where-Object IsAnomaly | ForEach-Object { "$($_.SequenceId) $($_.Kind)" }
        $answers = Import-Csv answers.csv
        $answers.Count | Should -Be 5
        foreach ($answer in $answers) { $found | Should -Contain "$($answer.User) $($answer.Kind)" }
    }
}

Describe 'The demo' {
    It 'finds the tree that it drew from, with seed <_>' -ForEach 1, 2 {
        $folder = (New-Item "models-$_" -ItemType Directory).FullName
        $output = Invoke-Pwsh "$root/demo/Show-Model.ps1" @('-Destination', $folder, '-Seed', $_) 2>&1 | Out-String
        $LASTEXITCODE | Should -Be 0 -Because $output
        [regex]::Matches($output, '(\w+)  n=\d').ForEach({ $_.Groups[1].Value }) | Should -Be 'a', 'aa', 'ba', 'b'
        (Import-Csv "$folder/predictions.csv").Count | Should -Be 1000
        "$folder/tree.svg" | Should -Exist
    }
    It 'reads <File>, and writes an inert CSV file' -ForEach @(
        @{
            File = 'formulas.csv'
            Given = '-Column', 'Cell', '-GroupBy', 'User'
            Make = {
                1..200 | ForEach-Object {
                    [pscustomobject]@{ User = "u$($_ % 7)"; Cell = $_ -eq 90 ? '=1+1' : 'plain' }
                } | ConvertTo-Csv
            }
        }
        @{ File = 'text.txt'; Given = @(); Make = { (New-TestText 500).Insert(250, '=') } }
    ) {
        & $Make | Set-Content $File
        $folder = (New-Item "out-$File" -ItemType Directory).FullName
        $output = Invoke-Pwsh "$root/demo/Find-OddSequence.ps1" (
            @('-Path', (Convert-Path $File), '-Destination', $folder) + $Given
        ) 2>&1
        $LASTEXITCODE | Should -Be 0 -Because "$output"
        "$output" | Should -Match 'NewEvent'
        Get-Content "$folder/report.html" -Raw | Should -Match 'New event'
        (Import-Csv "$folder/verdicts.csv")[0].Actual | Should -BeLike "'=*"
        (Get-Content "$folder/*.csv") -match '(^|,)"=' | Should -BeNullOrEmpty
    }
}

Describe 'The manual' {
    It 'has no link to a page or heading that is not there' {
        $pages = @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Filter *.md -Recurse)
        $broken = foreach ($page in $pages) {
            foreach ($link in [regex]::Matches((Get-Content $page -Raw), '\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)')) {
                $target = $link.Groups[1].Value ? (Join-Path $page.Directory $link.Groups[1]) : $page.FullName
                $heading = $link.Groups[2].Value
                if (-not (Test-Path $target)) { "$($page.Name) $link" }
                elseif ($heading) {
                    $anchors = (Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-'
                    if ($heading -notin $anchors) { "$($page.Name) $link" }
                }
            }
        }
        $broken | Should -BeNullOrEmpty
    }
}
