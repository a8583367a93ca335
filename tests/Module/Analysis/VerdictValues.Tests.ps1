BeforeAll {
    # Orders of four steps. The script block may change each row, and is given the order's number.
    function New-Order([int] $Seed, [int] $Count, [scriptblock] $Change = {}) {
        $random = [Random]::new($Seed)
        foreach ($id in 1..$Count) {
            $time = ([datetime]'2026-03-02').AddHours($id)
            foreach ($step in 'open', 'check', 'approve', 'ship') {
                $row = [pscustomobject]@{
                    Time = $time.AddSeconds(20 + $random.Next(20)); Order = $id; Step = $step; Status = 200
                    Clerk = ($step -eq 'approve' ? 'chief' : 'desk') + $random.Next(3)
                    Amount = [math]::Round(20 + 80 * $random.NextDouble(), 2)
                    Row = "r$Seed-$id-$step"; Shop = "shop$Seed"
                }
                & $Change $id $row
                $time = $row.Time
                $row
            }
        }
    }

    function Read-Order([object[]] $Rows, [string[]] $Attribute = ('Clerk', 'Amount', 'Status')) {
        ConvertTo-Sequence $Rows -Property Step -GroupBy Order -SortBy Time -Attribute $Attribute
    }

    $usual = New-Order 1 400
    $baseline = Read-Order $usual | New-SequenceBaseline
    $todayRows = New-Order 2 60 {
        param([int] $Id, [psobject] $Row)
        if ($Row.Step -ne 'approve') { return }
        switch ($Id) {
            10 { $Row.Time = $Row.Time.AddMinutes(41) }
            20 { $Row.Amount = 98000 }
            30 { $Row.Clerk = 'guest' }
            40 { $Row.Status = 500 }
        }
    }
    $today = Read-Order $todayRows
    $normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 3) + 'write', 'close') }
}

Describe 'Verdicts on times and attributes' {
    It 'name the kind, the value and what is usual, also from a stored baseline' {
        $baseline | Export-SequenceModel -Path "$TestDrive/orders.model"
        $stored = Import-SequenceModel "$TestDrive/orders.model"

        $top = $today | Test-Sequence -Baseline $stored -Top 4 | Sort-Object SequenceId

        $top.Kind | Should -Be 'Slow', 'Value', 'Value', 'Error'
        $top.Attribute | Should -Be $null, 'Amount', 'Clerk', 'Status'
        $top.Position | Should -Be 3, 3, 3, 3
        $top[0].Reason | Should -BeLike "took 4? min from 'check' to 'approve'; 99% * at most 39 s"
        $top[1].Reason | Should -BeLike "had Amount 98,000 at 'approve'; the normal sessions had 2* to * there"
        $top[3].Reason | Should -BeLike "had Status 500 at 'approve', which none of the 400 normal sessions had*"
        $top.Score | Should -Be ($today | Test-Sequence -Baseline $baseline -Top 4 | Sort-Object SequenceId).Score
    }

    It 'see a step that was far too fast' {
        $hasty = New-Order 3 1 {
            param([int] $Id, [psobject] $Row)
            $Row.Time = ([datetime]'2026-03-02').AddSeconds(@{ open = 0; check = 30; approve = 30; ship = 60 }[$Row.Step])
        }

        (Read-Order $hasty | Test-Sequence -Baseline $baseline).Kind | Should -Be 'Fast'
    }

    It 'leave the times out under -NoTiming' {
        $batch = $today | Test-Sequence -Baseline $baseline -NoTiming | Where-Object IsAnomaly
        $live = $todayRows | Watch-Sequence $baseline -Property Step -GroupBy Order -TimeProperty Time -NoTiming

        $batch.Kind + $live.Kind | Should -Not -Contain 'Slow'
        $live.Kind | Should -Contain 'Error'
        (Read-Order $usual | New-SequenceBaseline -NoTiming).HasTimes | Should -BeFalse
    }

    It 'accept one slow session, and not every slow one' {
        $accepted = $today[9] | New-SequenceBaseline -Baseline $baseline
        $slower = New-Order 4 1 {
            param([int] $Id, [psobject] $Row)
            if ($Row.Step -eq 'ship') { $Row.Time = $Row.Time.AddDays(9) }
        }

        ($today[9] | Test-Sequence -Baseline $accepted).IsAnomaly | Should -BeFalse
        (Read-Order $slower | Test-Sequence -Baseline $accepted).Kind | Should -Be 'Slow'
    }

    It 'warn of an attribute that the data lacks' {
        $null = Read-Order $todayRows Clerk, Status | Test-Sequence -Baseline $baseline -WarningVariable said 3>$null

        "$said" | Should -BeLike "*'Amount'*lacks*"
    }

    It 'keep no column of ids' {
        $learned = Read-Order $usual Row, Clerk | New-SequenceBaseline -WarningVariable said 3>$null

        $learned.AttributeNames | Should -Be 'Clerk'
        "$said" | Should -BeLike "*'Row'*id*"
    }

    It 'do not flood when a constant column has changed' {
        $learned = Read-Order $usual Shop | New-SequenceBaseline

        $verdicts = Read-Order (New-Order 5 100) Shop | Test-Sequence -Baseline $learned -WarningVariable said 3>$null

        $verdicts.Where({ $_.Attribute -eq 'Shop' }).Count | Should -Be 1
        "$said" | Should -BeLike "*attribute 'Shop'*"
    }
}

Describe 'Verdicts on events' {
    It 'report a common new event once, after the real faults' {
        $later = $normal | ForEach-Object { , ($_ + 'ping') }
        $later += , ('open', 'ping')

        $flagged = Test-Sequence $later -Baseline (New-SequenceBaseline $normal) 3>$null | Where-Object IsAnomaly

        $flagged.SequenceId | Should -Be 201, 1
        $flagged[1].Actual | Should -Be 'ping'
    }

    It 'flag every session with a common new error' {
        $later = $normal | ForEach-Object { , ($_ + 'write failed') }

        $flagged = Test-Sequence $later -Baseline (New-SequenceBaseline $normal) 3>$null | Where-Object IsAnomaly

        $flagged.Count | Should -Be 200
    }

    It 'name an error before a harmless line' {
        $odd = 'open', 'cache warmed', 'read', 'disk failed', 'write', 'close'

        (Test-Sequence (, $odd) -Baseline (New-SequenceBaseline $normal)).Actual | Should -Be 'disk failed'
    }

    It 'do not flag the last window for being short' {
        $round = 'a', 'b', 'c', 'd', 'e'
        $learned = ConvertTo-Sequence ($round * 200) -Window 20 | New-SequenceBaseline

        $verdicts = ConvertTo-Sequence ($round * 9) -Window 20 | Test-Sequence -Baseline $learned

        $verdicts.IsAnomaly | Should -Be $false, $false, $false
    }

    It 'keep the "not" of a long message' {
        $long = 'the nightly probe of the eastern cluster finds the database not reachable from the servers ' +
        'behind the second gateway since the last planned restart of the application'

        $verdict = Test-Sequence (, ('open', $long)) -Baseline (New-SequenceBaseline $normal)

        $verdict.Reason | Should -BeLike '*not reachable*'
    }

    It 'take a user called alfred for a name' {
        $lines = 'alice', 'bruno', 'alfred', 'sterling' | ForEach-Object { "2026-03-02T08:00:00 INFO hello to user $_" }

        @(($lines | ConvertFrom-Log).Event | Sort-Object -Unique).Count | Should -Be 1
    }
}

Describe 'A baseline with bad sessions in it' {
    BeforeAll {
        $dirty = $normal + ('open', 'wipe', 'close'), ('open', 'wipe', 'wipe', 'close')
    }

    It 'loses a session and its like under -Exclude' {
        $verdict = Test-Sequence $dirty -Top 1

        foreach ($bad in $verdict, $verdict.SequenceId) {
            $clean = New-SequenceBaseline $dirty -Exclude $bad
            $clean.SessionCount | Should -Be 200
            $clean.Alphabet | Should -Not -Contain 'wipe'
        }
    }

    It 'loses only the slow session, and not all with its events' {
        $slow = $today | Test-Sequence -Baseline $baseline | Where-Object Kind -EQ Slow | Select-Object -First 1

        ($today | New-SequenceBaseline -Exclude $slow).SessionCount | Should -Be 59
    }

    It 'loses the top of its ranking under -AnomalyShare' {
        (New-SequenceBaseline $dirty -AnomalyShare 0.01).Alphabet | Should -Not -Contain 'wipe'
    }

    It 'refuses an unknown id and a share that is none' {
        { New-SequenceBaseline $dirty -Exclude 'nobody' } | Should -Throw "*'nobody'*"
        { New-SequenceBaseline $dirty -AnomalyShare 5 } | Should -Throw '*give 0.01*'
    }
}
