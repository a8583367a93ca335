BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    Set-DataFolder $TestDrive

    # The least that makes a workbook. Each sheet is rows of cells parted by commas; "d45000.5" is a date.
    function New-Workbook([string] $Name, [Collections.IDictionary] $Sheets) {
        $main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
        $office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
        $parts = @{}
        $listed = $linked = ''
        foreach ($sheet in $Sheets.Keys) {
            $id = $parts.Count + 1
            $rows = foreach ($row in $Sheets[$sheet]) {
                $cells = switch -Regex ($row -split ',') {
                    '^d([\d.]+)$' { "<c s='1'><v>$($Matches[1])</v></c>"; continue }
                    '^[\d.]+$' { "<c><v>$_</v></c>"; continue }
                    default { "<c t='inlineStr'><is><t>$_</t></is></c>" }
                }
                "<row>$cells</row>"
            }
            $parts["xl/worksheets/sheet$id.xml"] = "<worksheet $main><sheetData>$rows</sheetData></worksheet>"
            $listed += "<sheet name='$sheet' sheetId='$id' r:id='r$id'/>"
            $linked += "<Relationship Id='r$id' Type='$office/worksheet' Target='worksheets/sheet$id.xml'/>"
        }
        $parts['xl/workbook.xml'] = "<workbook $main xmlns:r='$office'><sheets>$listed</sheets></workbook>"
        $styles = "<xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/>"
        $parts['xl/styles.xml'] = "<styleSheet $main><cellXfs>$styles</cellXfs></styleSheet>"
        $linked += "<Relationship Id='styles' Type='$office/styles' Target='styles.xml'/>"
        $package = 'http://schemas.openxmlformats.org/package/2006/relationships'
        $parts['xl/_rels/workbook.xml.rels'] = "<Relationships xmlns='$package'>$linked</Relationships>"
        $path = Join-Path $TestDrive $Name
        $zip = [IO.Compression.ZipFile]::Open($path, 'Create')
        foreach ($part in $parts.Keys) {
            $writer = [IO.StreamWriter]::new($zip.CreateEntry($part).Open())
            $writer.Write($parts[$part])
            $writer.Dispose()
        }
        $zip.Dispose()
        $path
    }
}

Describe 'JSON' {
    It 'is read as <Shape>' -ForEach @(
        @{ Shape = 'lines'; Layout = "A`nB`n" }
        @{ Shape = 'an array'; Layout = "[`nA,`nB]" }
        @{ Shape = 'an array in an object'; Layout = '{"count":2,"Records":[A,B]}' }
    ) {
        $text = $Layout.Replace('A', '{"at":2,"user":{"id":7},"do":"buy"}').
            Replace('B', '{"at":1,"user":{"id":7},"do":"view","more":[1]}')
        Read-Sample data.txt $text @{ Column = 'do'; GroupBy = 'user.id'; SortBy = 'at' } -WithId |
            Should -Be '7: view buy'
    }

    It 'names its faults' {
        Assert-Fault { Read-Sample a.json '{"a":1,"b":2}' @{ Column = 'c' } } ColumnNotFound "*'a', 'b'*"
        Assert-Fault { Read-Sample a.json "{`"a`":1}`n{`"a`":" } InvalidJson '*line 2*'
        Assert-Fault { Read-Sample a.json ('[' * 100000) } InvalidJson '*64 deep*'
    }
}

Describe 'XES' {
    It 'gives a sequence for each trace, from the attributes of its events alone' {
        $name = '<string key="concept:name" value="{0}"/>'
        $nested = "<string key='x' value='y'>$($name -f 'inner')</string>"
        $text = "<log><global scope='event'>$($name -f 'none')</global>" +
            "<trace>$($name -f 't1')<event>$($name -f 'a')$nested</event><event>$($name -f 'b')</event></trace>" +
            "<trace>$($name -f 't2')<event>$($name -f 'c')</event></trace></log>"
        Read-Sample cases.xml $text -WithId | Should -Be 't1: a b / t2: c'
        Read-Sample cases.xes $text @{ Column = 'case:concept:name' } | Should -Be 't1 t1 / t2'
    }

    It 'passes over lists and empty traces, and groups the events that stand outside a trace' {
        $name = '<x:string key="concept:name" value="{0}"/>'
        $list = "<x:list key='l'><x:values>$($name -f 'item')</x:values></x:list>"
        $open = "<x:log xmlns:x='urn:xes'><x:classifier name='c' keys='concept:name'/>$($name -f 'log')"
        $traces = "<x:trace/><x:trace>$($name -f 't1')$list<x:event>$($name -f 'a')$list</x:event></x:trace>"
        Read-Sample lists.xes "$open$traces</x:log>" -WithId | Should -Be 't1: a'
        $stream = foreach ($pair in '1a', '2b', '1c') {
            "<x:event><x:int key='case' value='$($pair[0])'/>$($name -f $pair[1])</x:event>"
        }
        Read-Sample stream.xes "$open$stream</x:log>" @{ GroupBy = 'case' } -WithId | Should -Be '1: a c / 2: b'
    }

    It 'never reads a DTD' {
        Assert-Fault { Read-Sample a.xes '<!DOCTYPE log [<!ENTITY a "b">]><log/>' } InvalidXes '*DTD*'
    }
}

Describe 'A workbook' {
    It 'is read from its only table, below a title, with its dates and numbers' {
        $table = 'March', 'when,level', 'd45000.75,1.234', 'd45000.5,2'
        $path = New-Workbook one.xlsx ([ordered]@{ Notes = , 'Hello'; Data = $table })
        Import-Sequence $path -Column level -SortBy when | Show-Sequence | Should -Be '2 1.234'
        (Import-Sequence $path -Column when).Symbols | Should -Be '2023-03-15 18:00:00', '2023-03-15 12:00:00'
    }

    It 'asks which of several tables is meant' {
        $path = New-Workbook two.xlsx ([ordered]@{ A = 'x,y', '1,2'; B = 'x,y', '3,4' })
        Assert-Fault { Import-Sequence $path -Column x } SheetRequired "*'A', 'B'*"
        Assert-Fault { Import-Sequence $path -Column x -Sheet C } SheetNotFound "*'A', 'B'*"
        Import-Sequence $path -Column x -Sheet b | Show-Sequence | Should -Be '3'
    }

    It 'is refused when it unpacks to hundreds of times its size' {
        $path = New-Workbook bomb.xlsx @{ A = 'x,y', '1,2' }
        $zip = [IO.Compression.ZipFile]::Open($path, 'Update')
        $zip.CreateEntry('xl/sharedStrings.xml', 'SmallestSize').Open().Write([byte[]]::new(65MB), 0, 65MB)
        $zip.Dispose()
        Assert-Fault { Import-Sequence $path -Column x } ArchiveTooLarge '*200 times*'
    }
}

Describe 'Cutting' {
    BeforeAll { $timed = "t,e`n10:00,a`n10:29,b`n10:59,c`n11:01,d" }

    It 'by <With.Keys> gives <Expected>' -ForEach @(
        @{ With = @{ IdleGap = '0:30' }; Expected = 'a b / c d' }
        @{ With = @{ Window = 3 }; Expected = 'a b c / d' }
        @{ With = @{ Window = [timespan]::FromMinutes(30) }; Expected = 'a b / c / d' }
    ) {
        Read-Sample t.csv $timed ($With + @{ Column = 'e'; SortBy = 't' }) | Should -Be $Expected
        ConvertFrom-Csv $timed | ConvertTo-Sequence -Property e -SortBy t @With | Show-Sequence | Should -Be $Expected
    }

    It 'takes plain values, and times counted from 1970' {
        'abcde' | ConvertTo-Sequence -Window 2 | Show-Sequence | Should -Be 'a b / c d / e'
        Read-Sample t.csv "t,e`n1709287200000,a`n1709297200000,b" @{ SortBy = 't'; IdleGap = '1:00' } |
            Should -Be 'a / b'
    }

    It 'refuses a bare number for a time, and rows without times' {
        Assert-Fault { Read-Sample t.csv $timed @{ Column = 'e'; SortBy = 't'; IdleGap = 30 } } InvalidDuration '*0:30*'
        Assert-Fault { Read-Sample t.csv $timed @{ Column = 'e'; IdleGap = '0:30' } } TimesRequired '*-SortBy*'
    }
}

Describe 'Paths in cells' {
    It 'are split, and repeated without a copy' {
        $path = New-DataFile p.csv "path,n`nPaid Search > Email,2`nNever,0`nDirect,1"
        $all = Import-Sequence $path -Column path -Split '>' -Repeat n
        $all | Show-Sequence | Should -Be 'Paid Search Email / Paid Search Email / Direct'
        [object]::ReferenceEquals($all[0], $all[1]) | Should -BeTrue
        'a>b', 'c' | ConvertTo-Sequence -Split '>' | Show-Sequence | Should -Be 'a b / c'
    }

    It 'need whole counts' {
        Assert-Fault { Read-Sample p.csv "p,n`na,1.5" @{ Split = '>'; Repeat = 'n' } } InvalidCount '*line 2*'
    }
}

Describe 'Times' {
    It 'sort as times when written like <Times>' -ForEach @(
        @{ Times = 'Nov-19', 'Dec-19', 'Jan-20' }
        @{ Times = 'Oct 29, 2019 @ 09:15:00.000', 'Nov 2, 2019 @ 09:15:00.000', 'Dec 1, 2019 @ 09:15:00.000' }
        @{ Times = 'Tue Oct 29 09:15:00 CET 2019', 'Tue Oct 29 09:00:00 UTC 2019', 'Tue Oct 29 05:15:00 EDT 2019' }
        @{ Times = '29OCT2019:09:15:00', '02NOV2019:09:15:00', '01JAN2020:00:00:00' }
        @{ Times = '29-11-2019:09.15', '02-12-2019:09.15', '01-01-2020:09.15' }
    ) {
        $text = "t,e`n" + ((2, 0, 1).ForEach({ '"{0}",{1}' -f $Times[$_], 'abc'[$_] }) -join "`n")
        Read-Sample t.csv $text @{ Column = 'e'; SortBy = 't' } | Should -Be 'a b c'
    }

    It 'that are equal run backwards in a file that does' {
        Read-Sample t.csv "t,e`n10:03,d`n10:01,c`n10:01,b`n10:00,a" @{ SortBy = 't' } | Should -Be 'a b c d'
        Read-Sample t.csv "t,e`n10:00,a`n10:03,d`n10:01,b`n10:01,c" @{ SortBy = 't' } | Should -Be 'a b c d'
    }
}

Describe 'Columns of objects' {
    It 'may be nested names, script blocks or captures' {
        $rows = ConvertFrom-Json '[{"user":{"id":7},"do":"buy"},{"user":{"id":8},"do":"view"}]'
        $rows | ConvertTo-Sequence -Property { $_.do.Length } -GroupBy user.id | Show-Sequence -WithId |
            Should -Be '7: 3 / 8: 4'
        Assert-Fault { $rows | ConvertTo-Sequence -Property user.name } ColumnNotFound '*user.name*'
        'ann did a', 'bob did b' | Select-String '(?<Who>\w+) did (\w+)' | ConvertTo-Sequence -GroupBy Who |
            Show-Sequence -WithId | Should -Be 'ann: a / bob: b'
    }

    It 'keep a space among characters, and nowhere else' {
        $path = Join-Path $TestDrive rows.csv
        New-Vlmc 'to be' | Get-VlmcPrediction | Export-Csv $path
        "$(Import-Sequence $path -Column Actual)" | Should -Be 'to be'
        "$(Import-Csv $path | ConvertTo-Sequence -Property Actual)" | Should -Be 'to be'
        Read-Sample n.csv "i,n`n1,`"1`"`n2,`" `"`n3,`"2`"" @{ Column = 'n' } | Should -Be '1 ? 2'
    }
}
