# What a newcomer may well do, and what must then happen.
BeforeAll { Push-Location $TestDrive }
AfterAll { Pop-Location }

Describe 'Numbers that are names' {
    BeforeAll { (1..700).ForEach({ 4600 + $_ % 70 }) | Set-Content ids.txt }
    It 'are symbols everywhere with -AsText, also after Clixml' {
        Import-Sequence ids.txt -AsText | Export-Clixml ids.xml
        foreach ($ids in (Import-Clixml ids.xml), ([int[]](Get-Content ids.txt) | ConvertTo-Sequence -AsText)) {
            (Compare-SequenceModel $ids -Family Vlmc).ErrorRate | Should -Be 0
            (New-Hmm $ids -StateCount 2 -Seed 1).Emission.Family | Should -Be 'Categorical'
        }
    }
    It 'earn a message that names -AsText without it' {
        Get-Warning { Import-Sequence ids.txt | Compare-SequenceModel -Family Frequency } | Should -BeLike '*-AsText*'
    }
}

Describe 'A path given as data' {
    It 'earns a warning from <_>' -ForEach 'New-Vlmc', 'New-Bct', 'New-CtxTree', 'ConvertTo-Sequence' {
        'a' | Set-Content plain
        foreach ($path in './absent', 'absent.csv', 'plain') {
            "$(Get-Warning { & $_ $path })" | Should -BeLike "*'$path' looks like a file*Import-Sequence*"
        }
        "$(Get-Warning { & $_ 'abab.abab' })" | Should -Not -BeLike '*looks like a file*'
    }
    It 'is not offered by Tab' {
        'a' | Set-Content offered.csv
        foreach ($line in 'New-Vlmc off', 'Compare-SequenceModel -Sequence off') {
            (TabExpansion2 $line).CompletionMatches | Should -BeNullOrEmpty
        }
        (TabExpansion2 'Import-Sequence off').CompletionMatches.ListItemText | Should -Be 'offered.csv'
    }
}

Describe 'Times that sort otherwise as text' {
    It 'give their order in time, or an error that names -DateFormat: <Format>' -ForEach @(
        @{ Format = 'MMM-yy' }, @{ Format = 'yy-MM-dd' }, @{ Format = "dd-MM-yyyy'h'HH" }
    ) {
        $times = '2019-11-28', '2019-12-30', '2020-01-02' | ForEach-Object { [datetime]$_ }
        $rows = foreach ($i in 2, 0, 1) { @{ T = $times[$i].ToString($Format, [cultureinfo]''); E = 'abc'[$i] } }
        $answer = try { "$($rows | ConvertTo-Sequence -Property E -SortBy T)" } catch { "$_" }
        $answer | Should -Match '^abc$|-DateFormat'
        "$($rows | ConvertTo-Sequence -Property E -SortBy T -DateFormat $Format)" | Should -Be 'abc'
    }
}

Describe 'Long names' {
    It 'are told apart in tables and pictures' {
        $names = 'ShoppingCart.ItemAdded', 'ShoppingCart.ItemRemoved'
        $model = New-Vlmc ($names * 20)
        Export-SequencePlot $model -Path tree.svg
        $shown = @(
            Get-VlmcPrediction $model $names | Out-String -Width 100
            Find-SequenceAnomaly $model $names | Out-String -Width 100
            Format-CtxTree $model | Out-String
            ([xml](Get-Content tree.svg -Raw)).svg.InnerText
        )
        $shown -notmatch 'Added' | Should -BeNullOrEmpty
        $shown -notmatch 'Removed' | Should -BeNullOrEmpty
        $shown -match 'ShoppingCart\.I?t?e?m?(…|\.\.\.)(?!Added|Removed)' | Should -BeNullOrEmpty
    }
}

Describe 'A file that must not be replaced' {
    It 'stays when it is read-only' {
        (New-Item kept.model -Value 'kept').IsReadOnly = $true
        Assert-Fault { New-Vlmc 'ab' | Export-SequenceModel -Path kept.model } CannotWrite '*read-only*'
        Get-Content kept.model | Should -Be 'kept'
    }
    It 'stays when it is a pipe' -Skip:$IsWindows {
        mkfifo pipe.svg
        Assert-Fault { New-Vlmc 'ab' | Export-SequencePlot -Path pipe.svg } CannotWrite '*pipe*'
        sh -c 'test -p pipe.svg'
        $LASTEXITCODE | Should -Be 0
    }
}
