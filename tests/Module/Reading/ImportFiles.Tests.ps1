BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    Set-DataFolder $TestDrive
}

Describe 'Encodings and line ends' {
    It 'reads <Case>' -ForEach @(
        @{ Case = 'UTF-8'; Encoding = [Text.UTF8Encoding]::new($false); End = "`n" }
        @{ Case = 'UTF-8 with a mark'; Encoding = [Text.UTF8Encoding]::new($true); End = "`r`n" }
        @{ Case = 'UTF-16'; Encoding = [Text.Encoding]::Unicode; End = "`r`n" }
        @{ Case = 'big-endian UTF-16'; Encoding = [Text.Encoding]::BigEndianUnicode; End = "`r" }
        @{ Case = 'UTF-16 without a mark'; Encoding = [Text.UnicodeEncoding]::new($false, $false); End = "`n" }
        @{ Case = 'UTF-32'; Encoding = [Text.Encoding]::UTF32; End = "`r" }
    ) {
        $path = New-DataFile 'a.csv' ('entrée', 'café', "cafe$([char]0x301)", '€5', '' -join $End) $Encoding
        $sequence = Import-Sequence $path -Column "ENTRE$([char]0x301)E" 3>&1
        $sequence | Show-Sequence | Should -BeExactly 'café café €5'
        $sequence.Alphabet | Should -HaveCount 2
    }

    It 'reads Windows-1252 with a warning, which -Encoding settles' {
        $path = New-DataFile 'a.txt' ([byte[]](0x61, 0xE9, 0x80))
        Import-Sequence $path -WarningVariable warnings 3>$null | Show-Sequence | Should -BeExactly 'a é €'
        $warnings | Should -BeLike '*Windows-1252*-Encoding*'
        foreach ($encoding in 'windows-1251', 1251, [Text.Encoding]::GetEncoding(1251)) {
            Import-Sequence $path -Encoding $encoding 3>&1 | Show-Sequence | Should -BeExactly 'a й Ђ'
        }
        Assert-Fault { Import-Sequence $path -Encoding utf8 } InvalidEncoding '*line 1*-Encoding*'
        Assert-Fault { Import-Sequence $path -Encoding klingon } UnknownEncoding
        Assert-Fault { Import-Sequence $path -Culture xx-Nowhere } UnknownCulture
    }

    It 'refuses mixed encodings, and what is not text' {
        Assert-Fault { Read-Sample 'a.txt' ([byte[]](0xC3, 0xA9, 10, 0xE9, 10)) } InvalidEncoding '*line 2*'
        Assert-Fault { Read-Sample 'a.csv' ([byte[]](0x50, 0x4B, 3, 4, 0, 0)) } NotText '*Excel*'
        Assert-Fault { Read-Sample 'a.txt' "abcdefghijk`nd`0e" } NotText '*line 2*'
    }

    It 'reads gzip, also of several members, and refuses one that is cut short' {
        $packed = Compress-Text "x,y`n1,2`n"
        Read-Sample 'a.csv.gz' ($packed + (Compress-Text '3,4')) @{ Column = 'y' } | Should -Be '2 4'
        Assert-Fault { Read-Sample 'a.csv.gz' $packed[0..($packed.Length - 3)] @{ Column = 'y' } } DamagedArchive
    }
}

Describe 'Several files' {
    BeforeAll {
        $null = New-Item "$TestDrive/many/folder" -ItemType Directory
        $null = New-DataFile 'many/a[1].csv' "id,x`n7,1`n8,2"
        $null = New-DataFile 'many/b.csv' "x;ID`n3;7`n4;9"
        Push-Location "$TestDrive/many"
    }
    AfterAll { Pop-Location }

    It 'are found by wildcard, listing, piped path or literal path' {
        $want = 'a[1].csv: 1 2 / b.csv: 3 4'
        Import-Sequence *.csv -Column x | Show-Sequence -WithId | Should -Be $want
        Get-ChildItem | Import-Sequence -Column x | Show-Sequence -WithId | Should -Be $want
        'a*', 'b.csv' | Import-Sequence -Column x | Show-Sequence -WithId | Should -Be $want
        Import-Sequence -LiteralPath 'a[1].csv', 'b.csv' -Column x | Show-Sequence -WithId | Should -Be $want
        [IO.FileInfo]"$PWD/b.csv", [pscustomobject]@{ Path = 'a*' } | Import-Sequence -Column x | Show-Sequence |
            Should -Be '3 4 / 1 2'
    }

    It 'share an alphabet, breaks and groups' {
        (Import-Sequence *.csv -Column x)[0].Alphabet | Should -Be 1, 2, 3, 4
        (Import-Sequence *.csv -Column x -Quantile 2).Breaks | Should -Be 2.5, 2.5
        Import-Sequence *.csv -GroupBy id | Show-Sequence -WithId | Should -Be '7: 1 3 / 8: 2 / 9: 4'
    }

    It 'give clear errors' {
        Assert-Fault { Import-Sequence none*.csv } FileNotFound
        Assert-Fault { Import-Sequence folder } PathIsFolder
        Assert-Fault { @() | Import-Sequence } NoData
        Assert-Fault {
            Import-Sequence (New-DataFile 'a.txt' 'abc'), (New-DataFile 'b.txt' "in`nout")
        } MixedFormats '*-Format*'
        Get-Warning {
            Import-Sequence (New-DataFile 'a.txt' 'abc'), (New-DataFile 'b.txt' '')
        } | Should -Be "'b.txt' holds no data."
    }

    It 'are read while another program writes to them' {
        $writer = [IO.File]::Open("$PWD/b.csv", 'Append', 'Write', 'Read')
        try { Import-Sequence b.csv -Column x | Show-Sequence | Should -Be '3 4' } finally { $writer.Dispose() }
    }
}

Describe 'Tab completion' {
    BeforeAll {
        $null = New-DataFile 'log.csv' "Report`nuser;Event name;it's;event.id`nann;in;1;2"
        Push-Location $TestDrive
        function Complete([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }
    }
    AfterAll { Pop-Location }

    It 'offers the columns of the file to -<_>' -ForEach 'Column', 'GroupBy', 'SortBy' {
        Complete "Import-Sequence log.csv -$_ " | Should -Be 'user', "'Event name'", "'it''s'", 'event.id'
    }

    It 'follows what has been typed' {
        Complete 'Import-Sequence -LiteralPath ./log.csv -Column user, ev' | Should -Be "'Event name'", 'event.id'
        Complete "Import-Sequence l*.csv -Column 'Event n" | Should -Be "'Event name'"
        $global:completedFile = "$TestDrive/log.csv"
        try {
            Complete 'Import-Sequence $completedFile -Column u' | Should -Be 'user'
        } finally { Remove-Variable completedFile -Scope Global }
    }

    It 'offers nothing for a file that is not there' {
        Complete 'Import-Sequence none.csv -Column u' | Should -BeNullOrEmpty
    }

    It 'offers encodings that all work, and cultures' {
        Complete 'Import-Sequence log.csv -Encoding windows-125' | Should -Contain 'windows-1252'
        foreach ($name in Complete 'Import-Sequence log.csv -Encoding ') {
            Import-Sequence (New-DataFile 'marked.txt' 'ab' ([Text.UTF8Encoding]::new($true))) -Encoding $name |
                Show-Sequence | Should -Be 'a b'
        }
        Complete 'Import-Sequence log.csv -Culture de-' | Should -Contain 'de-DE'
        Complete 'ConvertTo-Sequence -Culture en-g' | Should -Contain 'en-GB'
    }
}

Describe 'A long import' {
    It 'shows progress, and stops when asked' {
        # Ten gigabytes of comments, so that it neither ends by itself nor fills memory.
        $member = Compress-Text (";$('x' * 99)`n" * 100000)
        $file = [IO.File]::Create("$TestDrive/long.fasta.gz")
        foreach ($i in 1..1000) { $file.Write($member) }
        $file.Dispose()
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument((Get-ManifestPath))
        $null = $shell.Invoke()
        $shell.Commands.Clear()
        try {
            $running = $shell.AddCommand('Import-Sequence').AddArgument($file.Name).BeginInvoke()
            while (-not $running.IsCompleted -and -not @($shell.Streams.Progress.ReadAll()).Where({
                $_.StatusDescription -eq 'Reading long.fasta.gz'
            })) { Start-Sleep -Milliseconds 20 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        }
        finally { $shell.Dispose() }
    }
}
