BeforeAll { Import-Module "$PSScriptRoot/DataSupport.psm1" }

Describe 'Times' {
    BeforeEach { Set-DataFolder (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))) }

    It 'take their year from the name of a copied file, and else warn of it' {
        $line = 'Dec 30 10:00:00 web1 shop[41]: opened a cart'
        (ConvertFrom-Log (New-DataFile messages-20220102 $line) -WarningVariable said).Time.Year | Should -Be 2021
        $said | Should -BeNullOrEmpty

        $path = New-DataFile messages $line
        (Get-Item $path).LastWriteTime = '2024-06-01'
        $null = ConvertFrom-Log $path -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match 'no year.*2023'
    }

    It 'with and without a zone are not merged in silence' {
        $paths = (New-DataFile a.log '2024-03-21T11:00:01+01:00 [7] INFO it began'),
        (New-DataFile b.log '2024-03-21 11:00:03 [7] INFO it ended')
        $null = Import-Sequence $paths -GroupBy Pid -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match "'a.log' name their zone.*'b.log'"
    }

    It 'that repeat in autumn draw a warning, which -SortBy Line settles' {
        $lines = '02:56:00 INFO first', '02:59:00 INFO second', '02:01:00 INFO third' -replace '^', '2024-10-27 '
        $path = New-DataFile app.log ($lines -join "`n")
        $null = Import-Sequence $path -IdleGap 0:30 -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match 'clock goes back at line 3'

        (Import-Sequence $path -IdleGap 0:30 -SortBy Line -WarningVariable said).Symbols |
            Should -Be first, second, third
        $said | Should -BeNullOrEmpty
    }

    It 'in a column of numbers part sessions: <Cells>' -ForEach @(
        @{ Cells = '1711015201000', '1711015202', '1711025203000'; More = @{} }
        @{ Cells = '202403211000', '202403211001', '202403211300'; More = @{} }
        @{ Cells = '45352.25', '45352.251', '45352.5'; More = @{ DateFormat = 'Excel' } }
    ) {
        $path = New-DataFile steps.csv "when,step`n$($Cells[2]),c`n$($Cells[0]),a`n$($Cells[1]),b"
        Import-Sequence $path -Column step -SortBy when -IdleGap 0:30 @More |
            ForEach-Object { $_.Symbols -join '' } | Should -Be ab, c
    }
}
