BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    Set-DataFolder $TestDrive
}

Describe 'A table as people save it' {
    It 'reads <Case> as the clean one' -ForEach @(
        @{ Case = 'commas'; Text = "id,level`na,1.5`nb,-2`na,3.25" }
        @{ Case = 'semicolons'; Text = "id;level`na;1.5`nb;-2`na;3.25" }
        @{ Case = 'tabs'; Text = "id`tlevel`na`t1.5`nb`t-2`na`t3.25" }
        @{ Case = 'bars'; Text = "id | level`na | 1.5`nb | -2`na | 3.25" }
        @{ Case = 'aligned spaces'; Text = "  id  level`n  a     1.5 `n  b    -2`n  a    3.25" }
        @{ Case = 'decimal commas'; Text = "id;level`na;1,5`nb;-2`na;3,25" }
        @{ Case = 'decimal commas between spaces'; Text = "id level`na 1,5`nb -2,0`na 3,25" }
        @{ Case = 'quoted decimal commas'; Text = "id,level`na,`"1,5`"`nb,-2`na,`"3,25`"" }
        @{
            Case = 'quoted cells'
            Text = "`"id`",`"note`",`"level`"`n`"a`",`"x, `"`"y`"`"`nz`",`"1.5`"`nb, `"`" ,-2`na,,3.25"
        }
        @{ Case = 'quotes inside cells'; Text = "id,note,level`na,5`" disk,1.5`nb,x,-2`na,3`" disk,3.25" }
        @{ Case = 'a sep= line'; Text = "sep=:`nid:level`na:1.5`nb:-2`na:3.25" }
        @{
            Case = 'a #TYPE line'
            Text = "#TYPE System.Management.Automation.PSCustomObject`nid,level`na,1.5`nb,-2`na,3.25"
        }
        @{ Case = 'a title'; Text = "Level`nid,level`na,1.5`nb,-2`na,3.25" }
        @{ Case = 'a padded title and notes'; Text = "Report, final`nBy,ann`n,`nid,level`na,1.5`nb,-2`na,3.25" }
        @{ Case = 'comments'; Text = "# made by hand, twice`nid,level`na,1.5`nb,-2`na,3.25" }
        @{ Case = 'a header in a comment'; Text = "# id,level`na,1.5`nb,-2`na,3.25" }
        @{ Case = 'a web server log'; Text = "#Version: 1.0`n#Fields: id level`na 1.5`nb -2`na 3.25" }
        @{ Case = 'the output of Format-Table'; Text = "`nid level`n-- -----`na    1.5`nb     -2`na   3.25`n" }
        @{ Case = 'blank rows'; Text = "`n`nid,level`n`na,1.5`n,`nb,-2`n  `na,3.25`n,`n`n" }
        @{ Case = 'padded names in another case'; Text = " ID , Level `na , 1.5`nb,-2`na,3.25" }
        @{ Case = 'a delimiter at the end of each row'; Text = "id,level`na,1.5,`nb,-2,`na,3.25," }
        @{ Case = 'a repeated header'; Text = "id,level`na,1.5`nid,level`nb,-2`na,3.25" }
        @{ Case = 'the row names of R'; Text = "`"id`" `"level`"`n`"1`" `"a`" 1.5`n`"2`" `"b`" -2`n`"3`" `"a`" 3.25" }
        @{ Case = 'typeset and bracketed negatives'; Text = "id,level`na,+1.5`nb,(2.0)`na,３．２５" }
    ) {
        Read-Sample 'data.csv' $Text @{ Column = 'level'; GroupBy = 'id' } -WithId |
            Should -BeExactly 'a: 1.5 3.25 / b: -2'
    }

    It 'goes by position with <Case>' -ForEach @(
        @{ Case = 'no header'; Text = "a,1`nb,2`na,3" }
        @{ Case = 'no header and spaces'; Text = "a 1`nb 2`na 3" }
        @{ Case = 'a header'; Text = "id;n`na;1`nb;2`na;3" }
        @{ Case = 'a title and a header'; Text = "Counts,`nid,n`na,1`nb,2`na,3" }
    ) {
        Read-Sample 'data.txt' $Text @{ Column = 2; GroupBy = 1 } -WithId | Should -Be 'a: 1 3 / b: 2'
    }

    It 'needs no -Column when one is left' {
        Read-Sample 'a.csv' "id,event`n7,in`n7,out" @{ GroupBy = 'id' } -WithId | Should -Be '7: in out'
        Read-Sample 'a.csv' ",level`n0,5`n1,6" | Should -Be '5 6'
        Read-Sample 'a.csv' "in`nout`nin" | Should -Be 'in out in'
    }

    It 'takes a number beyond the last column as a name' {
        Read-Sample 'a.csv' "id,2020,2021`nx,1,2`ny,2,3" @{ Column = 2021 } | Should -Be '2 3'
    }

    It 'makes vectors of several columns' {
        Read-Sample 'a.csv' "x,y,z`n1,2.5,a`nNA,4,b" @{ Column = 'y', 'x' } | Should -Be '2.5&1 4&NaN'
        Assert-Fault {
            Read-Sample 'a.csv' "x,y`n1,2`n3,b" @{ Column = 'x', 'y' }
        } NotANumber "'b' (line 3 of 'a.csv')*-Missing*"
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an unknown column'; Text = "id,Level`na,1"; Id = 'ColumnNotFound'; Hint = "*'id', 'Level'*" }
        @{
            Case = 'a name that is only a value'
            Text = "id,event`na,y`nb,x`nc,y"
            Id = 'ColumnNotFound'
            Hint = "*'id', 'event'*"
        }
        @{
            Case = 'a name without a header'
            Text = "1,2`n3,4`n"
            Id = 'ColumnNotFound'
            Hint = '*no header*from 1 to 2*'
        }
        @{ Case = 'a name given twice'; Text = "x,x`n1,2"; Id = 'AmbiguousColumn'; Hint = '*1 and 2*position*' }
        @{ Case = 'unquoted decimal commas'; Text = "id,x`na,1,5`nb,2,5"; Id = 'RaggedRow'; Hint = '*line 2*' }
        @{
            Case = 'a hole between spaces'
            Text = "id x y`na 1 2`nb   3`nc 4 5"
            Id = 'RaggedRow'
            Hint = '*line 3*NA*'
        }
        @{ Case = 'an open quote'; Text = "id,x`na,1`n`"b,2`nc,3"; Id = 'InvalidQuote'; Hint = '*line 3*never closed*' }
        @{ Case = 'two open quotes'; Text = "id,x`na,1`n`"b,2`n`"c,3"; Id = 'InvalidQuote'; Hint = '*line 3*' }
        @{ Case = 'a header alone'; Text = "id,x`n"; Id = 'NoData'; Hint = '*' }
        @{
            Case = 'thousands or a fraction'
            Text = "id;x`na;1,234`nb;5"
            Id = 'AmbiguousNumber'
            Hint = "'1,234' (line 2*-Culture*"
        }
        @{ Case = 'a point among decimal commas'; Text = "y;x`n0,5;1.234"; Id = 'AmbiguousNumber'; Hint = '*-Culture*' }
        @{ Case = 'both decimal marks'; Text = "id;x`na;1,5`nb;2.5"; Id = 'AmbiguousNumber'; Hint = '*line 3*line 2*' }
    ) {
        Assert-Fault { Import-Sequence (New-DataFile 'a.csv' $Text) -Column x 3>$null } $Id $Hint
    }

    It 'warns of <Case>' -ForEach @(
        @{
            Case = 'a header that it cannot be sure of'
            Text = "event`nin`nout"
            With = @{}
            Want = 'in out'
            Hint = '*-NoHeader*'
        }
        @{
            Case = 'a header with a name that is also a value'
            Text = "user,event`n$("ann,event`n" * 10)"
            With = @{ Column = 1 }
            Want = ('ann ' * 10).Trim()
            Hint = '*-NoHeader*'
        }
        @{
            Case = 'a title above no header'
            Text = "Counts`na,1`nb,2"
            With = @{ Column = 2 }
            Want = '1 2'
            Hint = '*title*-Skip*'
        }
        @{
            Case = 'a short row'
            Text = "id,x`na,1`nb"
            With = @{ Column = 'x' }
            Want = '1 ?'
            Hint = '*short*line 3*'
        }
        @{
            Case = 'an empty line in one column'
            Text = "x`n1`n`n2"
            With = @{}
            Want = '1 2'
            Hint = "*line 3*-Missing*"
        }
        @{
            Case = 'a row of totals'
            Text = "id,x`na,1`nb,2`nTotal,3`n"
            With = @{ Column = 'x' }
            Want = '1 2'
            Hint = '*line 4*total*'
        }
        @{
            Case = 'a word among numbers'
            Text = "x`nn/a`n1`n2"
            With = @{}
            Want = 'n/a 1 2'
            Hint = "'n/a' (line 2*-Missing*"
        }
        @{
            Case = 'units'
            Text = "x`n1%`n2%`n3%`n4%`n5%"
            With = @{ Column = 'x' }
            Want = '1% 2% 3% 4% 5%'
            Hint = '*unit*'
        }
        @{ Case = 'two spellings of a number'; Text = "x`n1.1`n1.10"; With = @{}; Want = '1.1 1.1'; Hint = '*-AsText*' }
        @{
            Case = 'two spellings of a word'
            Text = "x`nLogin`nlogin"
            With = @{ Column = 'x' }
            Want = 'Login login'
            Hint = '*look alike*'
        }
        @{
            Case = 'a row without a group'
            Text = "id,x`na,1`n,2"
            With = @{ GroupBy = 'id' }
            Want = '1 / 2'
            Hint = "*no 'id'*line 3*"
        }
        @{
            Case = 'a row without a time'
            Text = "t,x`n,1`n5,2"
            With = @{ SortBy = 't' }
            Want = '2 1'
            Hint = '*line 2*last*'
        }
    ) {
        Import-Sequence (New-DataFile 'a.csv' $Text) @With -WarningVariable warnings 3>$null | Show-Sequence |
            Should -BeExactly $Want
        $warnings | Should -HaveCount 1
        $warnings[0].Message | Should -BeLike $Hint
    }

    It 'keeps a row called Total that is not the last' {
        Read-Sample 'a.csv' "id,x`na,1`nTotal,2`nb,3" @{ Column = 'x' } | Should -Be '1 2 3'
    }
}

Describe 'The cells of a column' {
    It 'reads <Cells> as <Want>' -ForEach @(
        @{ Cells = '1', '', 'NA', 'NaN', '10', '2'; With = @{}; Want = '1 ? ? ? 10 2'; Type = [int] }
        @{ Cells = 'NA', '?', '', 'EU'; With = @{ Missing = '?' }; Want = 'NA ? ? EU'; Type = [string] }
        @{ Cells = 'NA', 'EU'; With = @{ Missing = @() }; Want = 'NA EU'; Type = [string] }
        @{ Cells = '1.5', '-999.0', '-999'; With = @{ Missing = -999 }; Want = '1.5 ? ?'; Type = [double] }
        @{ Cells = '007', '7', '12'; With = @{}; Want = '007 7 12'; Type = [string] }
        @{ Cells = '10', '10.0', '010'; With = @{}; Want = '10 10.0 010'; Type = [string] }
        @{ Cells = '1.1', '1.10'; With = @{ AsText = $true }; Want = '1.1 1.10'; Type = [string] }
        @{
            Cells = '9007199254740993', '9007199254740992'
            With = @{}
            Want = '9007199254740993 9007199254740992'
            Type = [long]
        }
        @{ Cells = '12345678901234567890123', '1'; With = @{}; Want = '12345678901234567890123 1'; Type = [string] }
        @{
            Cells = '192.168.100.200', '10.100.100.100'
            With = @{}
            Want = '192.168.100.200 10.100.100.100'
            Type = [string]
        }
        @{ Cells = '1,234.5', '2,000', "$([char]0x2212)1 000"; With = @{}; Want = '1234.5 2000 -1000'; Type = [double] }
        @{ Cells = '1.234,5', '2.000'; With = @{}; Want = '1234.5 2000'; Type = [double] }
        @{ Cells = '1,234', '5'; With = @{ Culture = 'en-US' }; Want = '1234 5'; Type = [int] }
        @{ Cells = '1,234', '5'; With = @{ Culture = 'de-DE' }; Want = '1.234 5'; Type = [double] }
        @{ Cells = '08', '09', '10'; With = @{ Break = 8.5 }; Want = '1 2 2'; Type = [int] }
    ) {
        $path = New-DataFile 'a.tsv' "id`tx`n$($Cells.ForEach({ "a`t$_" }) -join "`n")"
        foreach ($read in { Import-Sequence $path -Column x @With }, {
            Import-Csv $path -Delimiter "`t" | ConvertTo-Sequence -Property x @With
        }) {
            $sequence = & $read 3>&1
            $sequence | Show-Sequence | Should -BeExactly $Want
            $sequence.Alphabet | Should -BeOfType $Type
        }
    }

    It 'serves as symbols, sorted by value' {
        (Import-Sequence (New-DataFile 'a.csv' "x`n10`n9`n10`n9") | New-CtxTree).Alphabet | Should -Be 9, 10
    }

    It 'gives the same result under <_>' -ForEach 'de-DE', 'tr-TR' {
        Use-Culture $_ {
            Import-Sequence (New-DataFile 'a.csv' "ID,TIME,x`ni,1/13/2024,1.234`ni,1/2/2024,2") -GroupBy id -SortBy time
        } |
            ForEach-Object Symbols | Should -Be 2, 1.234
    }
}

Describe '-SortBy' {
    It 'sorts <Case>' -ForEach @(
        @{ Case = 'numbers'; Keys = '-1', '9', '10'; With = @{} }
        @{ Case = 'decimal commas'; Keys = '1,25', '1,5', '10'; With = @{} }
        @{
            Case = 'nanoseconds'
            Keys = '1700000000000000001', '1700000000000000002', '1700000000000000003'
            With = @{}
        }
        @{
            Case = 'times in several zones'
            Keys = '2024-01-01T12:00:00+05:00', '2024-01-01T08:00:00Z', '2024-01-01 04:00:00-05:00'
            With = @{}
        }
        @{
            Case = 'dates with the month first'
            Keys = '12/31/2023 9:00 AM', '12/31/2023 1:00 PM', '1/2/2024 8:00 AM'
            With = @{}
        }
        @{ Case = 'dates with the day first'; Keys = '13/01/24', '01/02/24', '02/02/24'; With = @{} }
        @{ Case = 'dates with points'; Keys = '02.01.2024', '01.02.2024', '01.01.2025'; With = @{} }
        @{
            Case = 'dates that -Culture settles'
            Keys = '02/01/2024', '01/02/2024', '01/03/2024'
            With = @{ Culture = 'en-GB' }
        }
        @{ Case = 'named months'; Keys = '9 Jan 2024', '1 Feb 2024', '3 Apr 2024'; With = @{} }
        @{
            Case = 'months in German'
            Keys = '9. Januar 2024', '1. März 2024', '3. Dezember 2024'
            With = @{ Culture = 'de-DE' }
        }
        @{ Case = 'clock times and durations'; Keys = '9:05', '10:00:01.5', '25:00:00'; With = @{} }
        @{
            Case = 'web server times'
            Keys = '31/Jan/2024:10:00:00 +0000', '01/Feb/2024:10:00:00 +0200', '01/Feb/2024:09:00:00 +0000'
            With = @{}
        }
        @{ Case = 'syslog times'; Keys = 'Feb  9 10:00:00', 'Feb 29 09:00:00', 'Apr  1 08:00:00'; With = @{} }
        @{
            Case = 'fractions after a comma'
            Keys = '2024-01-01 10:00:00,090', '2024-01-01 10:00:00,100', '2024-01-01 10:00:01,000'
            With = @{}
        }
        @{ Case = 'text by its digits'; Keys = 'step2', 'Step9', 'step10'; With = @{ AsText = $true } }
    ) {
        Read-Sample 'a.tsv' "t`tx`n$($Keys[2])`tc`n$($Keys[0])`ta`n$($Keys[1])`tb" ($With + @{ SortBy = 't' }) |
            Should -Be 'a b c'
    }

    It 'is stable, and takes several keys and groups' {
        Read-Sample 'a.csv' "g,h,d,t,x`nb,1,2,1,s`na,1,1,1,u`nb,1,1,5,q`nb,1,1,5.0,r`nb,2,0,0,v`nb,1,1,2,p" @{
            GroupBy = 'g', 'h'
            SortBy = 'd', 't'
        } -WithId |
            Should -Be 'b, 1: p q r s / a, 1: u / b, 2: v'
    }

    It 'refuses <Keys>' -ForEach @(
        @{
            Keys = '01/02/2024', '02/01/2024', '03/01/2024'
            Id = 'AmbiguousDate'
            Hint = '*-Culture en-US*-Culture en-GB*'
        }
        @{ Keys = 'Dec 31 10:00:00', 'Jan  1 10:00:00'; Id = 'AmbiguousDate'; Hint = '*no year*' }
        @{ Keys = '1', '2', 'soon'; Id = 'UnsortableValue'; Hint = "*'soon' (line 4*" }
        @{ Keys = '2024-01-31', '2024-02-31'; Id = 'UnsortableValue'; Hint = "*'2024-02-31' (line 3*" }
    ) {
        Assert-Fault { Read-Sample 'a.csv' "t,x`n$($Keys.ForEach({ "$_,a" }) -join "`n")" @{ SortBy = 't' } } $Id $Hint
    }
}
