BeforeAll {
    Add-Type -LiteralPath "$PSScriptRoot/../../Accuracy/SeededLog.cs"

    $log = Join-Path $TestDrive today.log
    $today = [datetime]'2026-03-02'
    $quietly = @{ InformationAction = 'Ignore'; Top = 1000; GroupBy = @() }
}

Describe 'Test-Log on a log with many kinds of event' {
    It 'raises no alarm for <Name>' -ForEach @(
        @{ Name = 'clumps that fall between two empty stretches'; Seed = 15; Kinds = 30; Entries = 20000 }
        @{ Name = 'a busy hour of an event whose rate wanders'; Seed = 12; Kinds = 30; Entries = 20000 }
        @{ Name = 'an evening that ends with a stray entry'; Seed = 59; Kinds = 30; Entries = 20000 }
        @{ Name = 'an evening that ends with a stray clump'; Seed = 292; Kinds = 30; Entries = 20000 }
        @{ Name = 'a large clump of an event that has only one other'; Seed = 9; Kinds = 1000; Entries = 50000 }
        @{ Name = 'a large clump of an event that seems calm by luck'; Seed = 21; Kinds = 1000; Entries = 50000 }
    ) {
        $null = [SeededLog]::new($Seed, $Kinds, $Entries, 24).Write($log, 2000000 + $Seed, $today, 1)

        Test-Log $log @quietly | Where-Object IsAnomaly | Should -BeNullOrEmpty
    }

    It 'finds a tenfold burst among a thousand kinds' {
        $fault = [SeededLog]::new(9, 1000, 50000, 24).Write($log, 4000009, $today, 10)

        $first = @(Test-Log $log @quietly)[0]
        "$($first.Kind) $($first.IsAnomaly)" | Should -Be 'Burst True'
        $first.Reason | Should -BeLike "*$($fault.Event)*"
    }
}
