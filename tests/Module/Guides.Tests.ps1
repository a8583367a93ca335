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
    & "$root/demo/New-EventLog.ps1" | Export-Csv events.csv
}
AfterAll { Pop-Location }

Describe 'On the synthetic log' {
    BeforeEach { Remove-Item odd.* }

    It "the README's opening example finds the planted users" {
        & (Get-Code README.md 'Install')
        (Import-Csv odd.csv)[0, 1].SequenceId | Sort-Object | Should -Be 'user017', 'user058'
        ([xml](Get-Content odd.svg -Raw)).svg.InnerText | Should -Match 'user017'
    }
    It 'the getting-started guide runs' {
        $null = & (Get-Code docs/getting-started.md 'How the families compare')
        (Import-Csv odd.csv).Count | Should -Be 80
        (Import-SequenceModel shop.model).Alphabet | Should -Contain 'login'
        'tree.svg' | Should -Exist
    }
}

Describe 'The demo' {
    It 'reads <File>, and writes inert CSV files and a picture' -ForEach @(
        @{
            File = 'formulas.csv'
            Given = '-Column', 'Cell', '-GroupBy', 'User'
            Make = {
                1..200 | ForEach-Object {
                    [pscustomobject]@{ User = "u$($_ % 7)"; Cell = ('=1+1', 'plain')[$_ % 2] }
                } | ConvertTo-Csv
            }
        }
        @{ File = 'text.txt'; Given = @(); Make = { New-TestText 500 -Alphabet '=ab' } }
    ) {
        & $Make | Set-Content $File
        $folder = (New-Item "out-$File" -ItemType Directory).FullName
        $output = Invoke-Pwsh "$root/demo/Find-OddSequence.ps1" (
            @('-Path', (Convert-Path $File), '-Destination', $folder) + $Given
        ) 2>&1
        $LASTEXITCODE | Should -Be 0 -Because "$output"
        "$output" | Should -Match '\(root\)'
        (Import-Csv "$folder/predictions.csv").Actual -like "'=*" | Should -Not -BeNullOrEmpty
        (Get-Content "$folder/*.csv") -match '(^|,)"=' | Should -BeNullOrEmpty
        "$folder/odd.svg" | Should -Exist
    }
}
