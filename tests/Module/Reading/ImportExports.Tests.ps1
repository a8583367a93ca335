BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    Set-DataFolder $TestDrive

    # What Get-WinEvent emits, newest first.
    function New-WindowsEvent([int[]] $Ids) {
        foreach ($index in ($Ids.Count - 1)..0) {
            [pscustomobject]@{
                Id = $Ids[$index]
                Level = 4
                ProviderName = 'Shop'
                MachineName = 'pc1'
                TimeCreated = [datetime]::new(2026, 1, 21, 10, 0, 0, [DateTimeKind]::Utc).AddSeconds($index)
                Message = "Something happened.`r`n`r`nAccount:`tuser$([math]::Floor($index / 3))"
            }
        }
    }
}

Describe 'Windows events' {
    It 'are the same as objects, as JSON and as CSV' {
        $events = New-WindowsEvent 7, 8, 9, 7, 8, 9
        $options = @{ Pattern = 'Account:\s+(?<User>\S+)'; GroupBy = 'User' }
        $json = New-DataFile events.json ($events | ConvertTo-Json)
        $csv = New-DataFile events.csv (($events | ConvertTo-Csv) -join "`r`n")

        $events | ConvertTo-Sequence @options | Show-Sequence | Should -Be '7 8 9 / 7 8 9'
        Import-Sequence $json @options | Show-Sequence | Should -Be '7 8 9 / 7 8 9'
        Import-Sequence $csv @options | Show-Sequence | Should -Be '7 8 9 / 7 8 9'
        foreach ($rows in ($events | ConvertFrom-Log), (ConvertFrom-Log $json), (Get-Content $csv | ConvertFrom-Log)) {
            $rows.Event | Should -Be 9, 8, 7, 9, 8, 7
            $rows.Time.Second | Should -Be 5, 4, 3, 2, 1, 0
            "$($rows[0].Host) $($rows[0].Process) $($rows[0].Level)" | Should -Be 'pc1 Shop Information'
            $rows[0].Message | Should -BeLike 'Something happened.*Account:*user1'
        }
    }

    It 'keep the order given when a property is named' {
        New-WindowsEvent 7, 8, 9 | ConvertTo-Sequence -Property Id | Show-Sequence | Should -Be '9 8 7'
    }

    It 'are watched as objects, lines and files' {
        $options = @{ Pattern = 'Account:\s+(?<User>\S+)'; GroupBy = 'User' }
        $baseline = New-WindowsEvent (@(7, 8, 9) * 200) | ConvertTo-Sequence @options | New-SequenceBaseline
        $events = New-WindowsEvent 7, 8, 9, 7, 66, 9 | Sort-Object TimeCreated
        $json = New-DataFile watched.json ($events | ConvertTo-Json)

        ($events | Watch-Sequence -Baseline $baseline @options).SequenceId | Should -Be user1
        (Get-Content $json | Watch-Sequence -Baseline $baseline @options).SequenceId | Should -Be user1
        (Watch-Sequence -Path $json -Baseline $baseline @options).SequenceId | Should -Be user1
    }
}

Describe 'A rotated log' {
    BeforeAll {
        $parts = foreach ($count in 1..11) {
            New-DataFile "part.log.$count" "2026-01-21 10:$(30 - $count):00 INFO step $(12 - $count) done`n"
        }
        $listing = Get-ChildItem $TestDrive -Filter part.log.*
    }

    It 'is in order as matches and as piped lines' {
        $found = $listing | Select-String 'step (?<Step>\d+)'
        ($found | ConvertTo-Sequence -Property Step).Symbols | Should -Be (1..11)
        ($found | ConvertFrom-Log).Time.Minute | Should -Be (19..29)
        ($listing | Get-Content | ConvertFrom-Log).Time.Minute | Should -Be (19..29)
    }

    It 'is read from an archive, whole or by name' {
        Compress-Archive $parts "$TestDrive/parts.zip"
        (ConvertFrom-Log "$TestDrive/parts.zip").Time.Minute | Should -Be (19..29)
        (ConvertFrom-Log "$TestDrive/parts.zip/*.1?").Path | Split-Path -Leaf | Should -Be part.log.11, part.log.10
        Assert-Fault { ConvertFrom-Log "$($parts[0])/inner.log" } FileNotFound '*inner.log*'
    }
}

Describe 'The libraries for packed files and tables' {
    It 'load only when a file needs them, and then into our own context' {
        $plain = New-DataFile plain.log.gz (Compress-Text '2026-01-21 10:00:00 INFO cart opened')
        $empty = New-DataFile empty.zst ([byte[]](0x28, 0xB5, 0x2F, 0xFD, 0x20, 0, 1, 0, 0))
        $loaded = Start-Job -ArgumentList (Get-ManifestPath), $plain, $empty {
            param([string] $Manifest, [string] $Plain, [string] $Empty)
            Import-Module $Manifest
            foreach ($path in $Plain, $Empty) {
                $null = ConvertFrom-Log $path 3>&1
                $libraries = [AppDomain]::CurrentDomain.GetAssemblies() -match 'Zstd|SharpCompress|Parquet|Excel'
                $contexts = $libraries.ForEach({ [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($_).Name })
                "[$contexts]"
            }
        } | Receive-Job -Wait -AutoRemoveJob
        $loaded | Should -Be '[]', '[SequenceModels]'
    }
}
