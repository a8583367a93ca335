BeforeAll {
    Push-Location $TestDrive

    # Thirty people go from school to work, and twenty to college. Every tenth misses the third year.
    $rows = foreach ($i in 1..50) {
        $later = $i -le 30 ? 'work' : 'college'
        $years = 1..8 | ForEach-Object { $_ -eq 3 -and $i % 10 -eq 0 ? 'NA' : ($_ -le 1 + $i % 2 ? 'school' : $later) }
        "p$i,$($i -le 30 ? 'north' : 'south'),$($i -le 30 ? 1 : 3),$($years -join ',')"
    }
    @('id,region,weight,y1,y2,y3,y4,y5,y6,y7,y8') + $rows | Set-Content people.csv
    $people = Import-Sequence people.csv -Format Wide -Column y1..y8 -Attribute region, weight

    # The area that each colour covers in a picture, without the ground, the frames and the legend.
    function Get-Area([string] $Path) {
        $areas = @{}
        $boxes = ([xml](Get-Content $Path -Raw)).GetElementsByTagName('rect')
        foreach ($box in $boxes | Where-Object style -Like 'fill:rgb*stroke-width:0') {
            $areas[$box.style -replace '.*fill:([^;]+).*', '$1'] += [double]$box.width * [double]$box.height
        }
        $areas
    }
}
AfterAll { Pop-Location }

Describe 'Group-Sequence' {
    It 'gives a row for each sequence, the largest cluster first, with one typical member each' {
        $rows = $people | Group-Sequence -Count 2 -Seed 1
        $rows.SequenceId | Should -Be $people.Id
        $rows.Cluster | Should -Be (@(1) * 30 + @(2) * 20)
        $rows.Where({ $_.IsTypical }).Cluster | Should -Be 1, 2
        $backwards = $people[49..0] | Group-Sequence -Count 2 -Seed 1
        $backwards[49..0] | ConvertTo-Csv | Should -Be ($rows | ConvertTo-Csv)
    }
    It 'describes each cluster, and gives models that classify, also after storing' {
        $summary = $people | Group-Sequence -Count 2 -Seed 1 -Summary
        $summary.Share | Should -Be 0.6, 0.4
        $summary[1].Description | Should -BeLike '*college fills 81% (others 0%)*'
        $summary[0].Typical | Should -Match '^school( x2)? > work x[67]$'
        $summary[1].GetSequences().Id | Should -Be $people[30..49].Id

        $new = ('school', 'college', 'college'), ('school', 'work')
        (Get-SequenceClass $summary $new).Predicted | Should -Be 2, 1
        $summary | ForEach-Object { $_.GetModel() | Export-SequenceModel -Path "$($_.Cluster).model" }
        $stored = @{ 1 = Import-SequenceModel 1.model; 2 = Import-SequenceModel 2.model }
        (Get-SequenceClass $stored $new).Predicted | Should -Be 2, 1
    }
    It 'says why it cannot make the clusters that were asked for' {
        Assert-Fault { $people[0..2] | Group-Sequence -Count 4 } TooManyClusters '*only 3*'
        Get-Warning { Group-Sequence 'abcabc' } | Should -BeLike '*one sequence*'
        $same = , ('a', 'b') * 20
        Get-Warning { Group-Sequence $same -Count 2 } | Should -BeLike '*too much alike*'
        (Group-Sequence $same -Summary).Count | Should -Be 20
        $few = ('a', 'b'), ('a', 'a'), ('c', 'd')
        (Group-Sequence $few -Count 3 -WarningAction Ignore).Cluster | Sort-Object | Should -Be 1, 2, 3
    }
    It 'puts a sequence of gaps in the largest cluster, and says so' {
        $rows = Group-Sequence ($people + , ($null, $null)) -Count 2 -Seed 1 -WarningVariable said 3>$null
        $rows[-1].Cluster, $rows[-1].Probability | Should -Be 1, 0.6
        "$said" | Should -BeLike '*all gaps*'
    }
}

Describe 'Compare-SequenceGroup' {
    It 'takes attributes, arrays or clusters alike, and names the differences' {
        $row = $people | Compare-SequenceGroup -By region -Weight weight -Seed 1
        $row.PValue | Should -BeLessThan 0.01
        $row.Reason | Should -BeLike "The groups differ in shares*'north'*"
        $work = $row.GetDifferences().Where({ $_.Pattern -eq 'work' })[0]
        Assert-Near ($work.Value_north, $work.Value_south) (192 / 237), 0
        $table = Import-Csv people.csv
        (Compare-SequenceGroup $people -By $table.region -Weight $table.weight -Seed 1).Reason | Should -Be $row.Reason
        (Compare-SequenceGroup $people -By ($people | Group-Sequence -Count 2 -Seed 1)).GroupCount | Should -Be 2
    }
    It 'answers for equal sequences, a group of one, and a sequence without a group' {
        (Compare-SequenceGroup (, ('a', 'b') * 10) -By (1, 2 * 5)).PValue | Should -Be 1
        $row = Compare-SequenceGroup $people[0..9] -By (@(1) * 8 + 2 + $null) -WarningVariable said 3>$null
        $row.Count | Should -Be 9
        "$said" | Should -BeLike "*left out*fewer than 5*'2'*"
    }
    It 'refuses <Id>' -ForEach @(
        @{ Id = 'InvalidWeight'; Given = @{ By = 1, 1, 2; Weight = 1, -1, 1 }; Message = "*p2 is '-1'*" }
        @{ Id = 'InvalidWeight'; Given = @{ By = 1, 1, 2; Weight = 0, 0, 0 }; Message = '*weight 0*' }
        @{ Id = 'LengthMismatch'; Given = @{ By = 1, 2 }; Message = '*is 2*is 3*' }
        @{ Id = 'TooFewGroups'; Given = @{ By = 'region' }; Message = '*north*' }
        @{ Id = 'GroupsOfOne'; Given = @{ By = 1, 2, 3 }; Message = '*of its own*' }
        @{ Id = 'AttributeNotFound'; Given = @{ By = 'sex' }; Message = "*'region'*" }
    ) {
        Assert-Fault { Compare-SequenceGroup $people[0..2] @Given } $Id $Message
    }
    It 'refuses an attribute that changes within a sequence' {
        $cases = 'Case,Step,Clerk', '1,a,x', '1,b,y', '2,a,x' | ConvertFrom-Csv |
            ConvertTo-Sequence -Property Step -GroupBy Case -Attribute Clerk
        Assert-Fault { $cases | Compare-SequenceGroup -By Clerk } AttributeVaries '*sequence 1*'
    }
}

Describe 'Repair-Sequence' {
    It 'fills a gap from what follows, and keeps ids and attributes' {
        $mended = $people | Repair-Sequence
        $mended[9, 39].ForEach({ $_.Symbols[2] }) | Should -Be 'work', 'college'
        $mended.Id | Should -Be $people.Id
        "$($mended[0])" | Should -Be "$($people[0])"
        $mended[39].GetAttribute('region')[0] | Should -Be 'south'
    }
    It 'gives a row for each gap' {
        $rows = $people | Repair-Sequence -Detailed
        $rows.SequenceId | Should -Be 'p10', 'p20', 'p30', 'p40', 'p50'
        $rows[0].Position, $rows[0].Probability | Should -Be 3, $rows[0].P_work
        Assert-Near ($rows[0].P_work + $rows[0].P_school + $rows[0].P_college) 1
    }
    It 'numbers its completions, and draws them again from a seed' {
        $gappy = $people[0..9] + , (@($null) * 8)
        $first, $second = 1, 2 | ForEach-Object { , (Repair-Sequence $gappy -Count 20 -Seed 5 3>$null) }
        $first[-20..-1].Completion | Should -Be (1..20)
        $first.ForEach('ToString') | Should -Be $second.ForEach('ToString')
        @($first[-20..-1].ForEach('ToString') | Sort-Object -Unique).Count | Should -BeGreaterThan 1
    }
    It 'says when there is nothing to go by, or nothing to fill' {
        Assert-Fault { Repair-Sequence ($null, $null) } NoData '*all gaps*'
        Get-Warning { Repair-Sequence 'abab' } | Should -BeLike '*no gaps*'
    }
}

Describe 'Measure-Sequence' {
    It 'counts all sequences, each, or each position' {
        $row = Measure-Sequence (('a', 'b', $null), ('a', 'a', 'a', 'b', 'a'))
        $row.Count, $row.Length, $row.MinLength, $row.MaxLength, $row.Missing, $row.SymbolCount |
            Should -Be 2, 8, 3, 5, 1, 2
        Assert-Near $row.P_a (5 / 7)
        ($people | Measure-Sequence -PerSequence)[9].P_work | Should -Be (6 / 7)

        $third = ($people | Measure-Sequence -PerPosition -Weight weight)[2]
        $third.Count, $third.Missing | Should -Be 50, 5
        Assert-Near $third.P_college (54 / 81)
    }
    It 'gives no rate without symbols to go by, and 0 for a constant' {
        $rows = Measure-Sequence (@('a'), ($null, $null), ('b', 'b', 'b')) -PerSequence
        $rows.ForEach({ "$($_.EntropyRate)" }) | Should -Be '', '', '0'
    }
}

Describe 'Export-SequencePlot' {
    It 'gives each state its share of the area in a plot of the kind <_>' -ForEach 'Index', 'Distribution' {
        $people | Export-SequencePlot shares.svg -Kind $_ -Width 2000
        $areas = (Get-Area shares.svg).Values | Sort-Object
        $total = ($areas | Measure-Object -Sum).Sum
        Assert-Near $areas.ForEach({ $_ / $total }) (5, 75, 128, 192).ForEach({ $_ / 400 }) 0.01
    }
    It 'has a panel for each group or cluster' {
        $people | Export-SequencePlot groups.svg -By region
        Get-Content groups.svg -Raw | Should -BeLike '*region: north (30 sequences)*region: south (20 sequences)*'
        $people | Group-Sequence -Count 2 -Seed 1 | Export-SequencePlot clusters.html -Kind Distribution
        Get-Content clusters.html -Raw | Should -BeLike '*Cluster 2 (20 sequences)*'
    }
    It 'draws many sequences in a small file, the same in any order' {
        $many = 0..9999 | ForEach-Object { , [int[]](($_ % 12), ($_ % 7), ($_ % 11), ($_ % 5)) }
        $many | Export-SequencePlot many.svg -Kind Index
        Export-SequencePlot $many[9999..0] backwards.svg -Kind Index
        (Get-Item many.svg).Length | Should -BeLessThan 500kb
        (Get-Area many.svg).Count | Should -Be 12
        (Get-FileHash many.svg).Hash | Should -Be (Get-FileHash backwards.svg).Hash
    }
    It 'refuses a kind or -By that does not fit the input' {
        Assert-Fault { $people | Export-SequencePlot no.svg -Kind Tree } KindMismatch '*Index or Distribution*'
        Assert-Fault { New-Vlmc 'abab' | Export-SequencePlot no.svg -By region } KindMismatch '*-By*'
        Assert-Fault { Import-Csv people.csv | Export-SequencePlot no.svg -Kind Index } KindMismatch '*draws sequences*'
    }
}

Describe 'The guide to collections' {
    It 'runs, and finds the three kinds and the difference that it plants' {
        $page = Get-Content -LiteralPath "$(Split-Path (Get-ManifestPath))/docs/what-kinds.md" -Raw
        $code = [regex]::Matches($page, '(?s)```powershell(.*?)```').ForEach({ $_.Groups[1].Value }) -join "`n"
        $null = . ([scriptblock]::Create($code))
        (Import-Csv kinds.csv | Group-Object Cluster).Count | Should -Be 3
        $test.PValue | Should -BeLessThan 0.05
        'kinds.html' | Should -Exist
    }
}
