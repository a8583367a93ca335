# Runs docs/fleet.md, and sends every kind of object both ways, through a real sshd on loopback.
BeforeDiscovery {
    Import-Module "$PSScriptRoot/SshFleet.psm1"
    $isSkipped = -not (Find-Sshd) -and -not $env:SEQUENCEMODELS_REQUIRE_SSHD
    if ($isSkipped) { Write-Warning 'The tests of SSH remoting are skipped: there is no sshd (openssh-server).' }
}

Describe 'Over SSH' -Skip:$isSkipped {
    BeforeAll {
        Import-Module "$PSScriptRoot/SshFleet.psm1", "$PSScriptRoot/StorageSamples.psm1"
        $root = Split-Path (Get-ManifestPath)
        $formerModulePath = $env:PSModulePath
        $fleet = Start-Fleet "$TestDrive/hosts" web1, web2, web3

        function Get-GuideCode([string] $Heading) {
            $sections = (Get-Content -LiteralPath "$root/docs/fleet.md" -Raw) -split '(?m)^## '
            $section = $sections.Where({ $_.StartsWith($Heading) })[0]
            [scriptblock]::Create([regex]::Match($section, '(?s)```powershell\s*(.*?)```').Groups[1].Value)
        }

        # Sessions with the ids 1001 to 1100. The odd one, 1050, is cut short.
        function Write-AppLog([string] $Path, [string[]] $User, [string] $Task, [switch] $HasOddSession) {
            $lines = foreach ($id in 1001..1100) {
                $messages = @("session opened for user $($User[$id % $User.Count]) from 10.0.0.$($id % 200)")
                $messages += @("$Task block $id done") * (1 + $id % 3)
                if (-not ($HasOddSession -and $id -eq 1050)) { $messages += 'journal flushed', 'session closed' }
                $time = ([datetime]'2026-01-05').AddSeconds($id).ToString('s')
                $messages.ForEach({ "${time}Z web app[$id]: $_" })
            }
            $null = New-Item $Path -Force -Value ($lines -join "`n")
        }

        # Only web3 has enough users to see that the name is a value.
        $logs = @{
            web1 = @{ User = 'ann'; Task = 'read' }
            web2 = @{ User = 'bob'; Task = 'write' }
            web3 = @{ User = 'cy', 'dee', 'eve', 'fay', 'gus'; Task = 'read' }
        }
        foreach ($name in $logs.Keys) {
            $settings = $logs[$name]
            Write-AppLog "$TestDrive/hosts/$name/logs/lastweek.log" @settings
            Write-AppLog "$TestDrive/hosts/$name/logs/today.log" -User hal -Task write -HasOddSession
            Write-AppLog "$TestDrive/archive/$name.log" @settings
            Write-AppLog "$TestDrive/recent/$name.log" @settings -HasOddSession
        }

        & {
            . "$root/build/Common.ps1"
            $null = & "$root/build/Install.ps1" -Destination "$TestDrive/modules"
        }
        $env:PSModulePath = "$TestDrive/modules$([IO.Path]::PathSeparator)$env:PSModulePath"
        Push-Location $TestDrive
        . (Get-GuideCode 'Put the module')
    }

    AfterAll {
        if ($sessions) { $sessions | Remove-PSSession }
        if ($fleet) {
            Stop-Fleet $fleet
            Pop-Location
        }
        $env:PSModulePath = $formerModulePath
    }

    Context 'every kind of object' {
        BeforeAll {
            $models = [ordered]@{}
            'tree', 'vlmc', 'covlmc', 'bct', 'bct-tree', 'bpho', 'hsmm-gamma' |
                ForEach-Object { $models[$_] = New-Sample $_ }
            $visits = Import-Sequence recent/web1.log -GroupBy Pid
            $rows = Compare-SequenceModel $visits[0..19] -Session -Family Ngram, Hmm -Seed 1 3>$null
            $given = @{
                Models   = $models
                Rows     = $rows
                Fitted   = @($rows.ForEach({ $_.GetModel() }))
                Baseline = New-SequenceBaseline $visits[0..39]
                Sequence = $visits[49].Slice(2, 1)
                Emission = $models.'hsmm-gamma'.Emission
                Sojourn  = $models.'hsmm-gamma'.Sojourn
                Verdict  = Test-Sequence $visits -Top 1
            }
            # Asks each object something that its visible properties cannot answer.
            $ask = {
                param($given)
                if (-not (Get-Module SequenceModels)) { Import-Module SequenceModels }
                $given.Models.Keys -ne 'tree' | Sort-Object |
                    ForEach-Object { ($given.Models[$_] | Measure-SequenceModel).LogLikelihood }
                (Get-CtxContext $given.Models.tree).Context
                $given.Rows + $given.Fitted | ForEach-Object { (Measure-SequenceModel $_).LogLikelihood }
                $given.Rows | ForEach-Object { $_.GetModel().Family }
                $verdict = Test-Sequence $given.Sequence -Baseline $given.Baseline
                $verdict.Score, $verdict.Line, $verdict.SequenceId
                $spec = New-HmmSpec 1, 0 ((0, 1), (1, 0)) $given.Emission $given.Sojourn
                (Invoke-HmmSimulation $spec -Length 9 -Seed 1).Observation
                $given.Models.'hsmm-gamma'.Emission.Lambda
                "$($given.Verdict.GetSequence())", "$($given.Verdict.GetNearest())"
            }
            $expected = & $ask $given
        }

        It 'works on a host that imports the module after it has arrived, and on one that has it' {
            Invoke-Command $sessions[0] { [bool](Get-Module SequenceModels) } | Should -BeFalse
            Invoke-Command $sessions[0] $ask -ArgumentList $given | Should -Be $expected
            Invoke-Command $sessions[0] $ask -ArgumentList $given | Should -Be $expected
        }

        It 'works after coming back, and after going out again' {
            $returned = Invoke-Command $sessions[0] { $using:given }
            & $ask $returned | Should -Be $expected
            Invoke-Command $sessions[1] $ask -ArgumentList $returned | Should -Be $expected
        }

        It 'can be piped to a host' {
            $models.vlmc | Invoke-Command $sessions[0] { ($input | Get-SequenceForecast -Sequence 'ab').P_a } |
                Should -Be (Get-SequenceForecast $models.vlmc -Sequence 'ab').P_a
        }

        It 'works on a client that imports the module after it has come back' {
            $score = Start-Job {
                $ErrorActionPreference = 'Stop'
                $model = Invoke-Command -HostName web1 { New-Ngram 'abcabcab' }
                if (Get-Module SequenceModels) { throw 'The module was imported too soon.' }
                (Measure-SequenceModel $model -Sequence 'abca').LogLikelihood
            } | Receive-Job -Wait -AutoRemoveJob
            $score | Should -Be (New-Ngram 'abcabcab' | Measure-SequenceModel -Sequence 'abca').LogLikelihood
        }

        It 'comes back with the columns and the view that it had' {
            foreach ($sent in @($models.Values) + $rows + $given.Baseline + $given.Verdict) {
                $copy = Invoke-Command $sessions[0] { $using:sent } -HideComputerName
                $copy.PSObject.Properties.Name -notmatch '^(PS|RunspaceId)' | Sort-Object |
                    Should -Be ($sent.PSObject.Properties.Name | Sort-Object)
                $copy | Out-String -Width 200 | Should -Be ($sent | Out-String -Width 200)
            }
        }
    }

    Context 'the guide' {
        BeforeAll {
            . (Get-GuideCode 'Learn on every host')
            $null = . (Get-GuideCode 'Test on every host')
        }

        It 'learns what one import of all the logs gives' {
            $whole = Import-Sequence archive/*.log -GroupBy Path, Pid | New-SequenceBaseline
            $parts.PSComputerName | Sort-Object | Should -Be web1, web2, web3
            $parts.Alphabet -like '*user ann*' | Should -Not -BeNullOrEmpty
            $baseline.Alphabet | Should -Be $whole.Alphabet
            $baseline.SessionCount, $baseline.DistinctCount | Should -Be 300, $whole.DistinctCount
        }

        It 'collects the odd session of each host' {
            $failures | Should -BeNullOrEmpty
            $csv = Import-Csv odd.csv | Sort-Object PSComputerName
            $csv.ForEach({ "$($_.PSComputerName) $($_.SequenceId)" }) | Should -Be 'web1 1050', 'web2 1050', 'web3 1050'
            (Get-Content $csv[1].Path)[$csv[1].Line - 1] | Should -BeLike '*1050*'
            Get-Content odd.csv -Raw | Should -Not -Match 'System\.|SequenceModelsState'
            Select-String 'web2: 1050' odd.html -Quiet | Should -BeTrue
            # Only the nearest normal session has this event.
            Select-String 'session closed' odd.html -Quiet | Should -BeTrue
        }

        It 'can plot the verdicts, and accept them as normal' {
            Get-Content odd.svg -Raw | Should -Match 'web2: 1050'
            $more = $odd | New-SequenceBaseline -Baseline $baseline
            Import-Sequence hosts/web1/logs/today.log -GroupBy Pid | Test-Sequence -Baseline $more |
                Where-Object IsAnomaly | Should -BeNullOrEmpty
        }

        It 'names the hosts whose parts differ' {
            $models = 1, 2 | ForEach-Object { Invoke-Command $sessions[$_] { New-Bct 'abcabc' -Depth $using:_ } }
            Assert-Fault { Merge-SequenceModel $models } PartsDiffer '*1 for part 1 (from web?)*2 for part 2 (from*'
        }

        It "keeps the other hosts' results when one is killed midway" {
            Invoke-Command $sessions.Where({ $_.ComputerName -eq 'web3' }) {
                # The host has read its log when it dies.
                function Test-Sequence { end { Stop-Process -Id $PID -Force } }
            }
            $shown = . (Get-GuideCode 'Test on every host') 2>&1
            $shown.Where({ $_ -is [Management.Automation.ErrorRecord] }) | Should -Not -BeNullOrEmpty
            (Import-Csv odd.csv).PSComputerName | Sort-Object | Should -Be web1, web2
            $message, $broken = . (Get-GuideCode 'When a host fails')
            $message | Should -BeLike 'web3: *'
            $broken.ComputerName | Should -Be web3
        }

        It 'runs the daily check, which tells a failed host from an odd session' {
            Set-Content Test-Fleet.ps1 (Get-GuideCode 'A daily check')
            ./Test-Fleet.ps1 -HostName web1
            $LASTEXITCODE | Should -Be 1
            Remove-Item hosts/web1/logs/today.log, odd-*.csv
            # Without its home folder, a host ends the connection before PowerShell starts.
            Remove-Item hosts/web3 -Recurse -Force
            $errors = ./Test-Fleet.ps1 2>&1
            $errors -like '*today.log*' | Should -Not -BeNullOrEmpty
            $errors -like '*web3*' | Should -Not -BeNullOrEmpty
            $LASTEXITCODE | Should -Be 2
            (Import-Csv odd-*.csv).PSComputerName | Should -Be web2
        }

        It 'works on files in parallel' {
            . (Get-GuideCode 'Files too large')
            $baseline.SessionCount | Should -Be 300
            (Import-Csv recent-odd.csv).SequenceId | Should -Be 1050, 1050, 1050
        }
    }
}
