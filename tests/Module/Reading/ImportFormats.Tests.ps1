BeforeAll {
    Import-Module "$PSScriptRoot/DataSupport.psm1"
    Set-DataFolder $TestDrive
}

Describe 'Telling the format' {
    It 'reads <Case>' -ForEach @(
        @{ Case = 'one run of digits as characters'; Text = "0110`n"; Want = '0 1 1 0' }
        @{
            Case = 'wrapped characters, padded or not'
            Text = "$('ab' * 10) `n$('ab' * 10)`nba`n"
            Want = "$('a b ' * 20)b a"
        }
        @{ Case = 'wrapped digits'; Text = "$('10' * 30)`n$('10' * 30)`n11"; Want = "$('1 0 ' * 60)1 1" }
        @{ Case = 'prose'; Text = "To be, or not to be.`n"; Want = 'To be, or not to be.'.ToCharArray() -join ' ' }
        @{ Case = 'a word per line'; Text = "Paid`nPost`nPaid`n"; Want = 'Paid Post Paid' }
        @{
            Case = 'a phrase per line'
            Text = "Page View`nLog In`nPage View`nLog In`n"
            Want = 'Page View Log In Page View Log In'
        }
        @{
            Case = 'long names, one per line'
            Text = "Microsoft.Windows.Update.Started`nok`nMicrosoft.Windows.Update.Started`n"
            Want = 'Microsoft.Windows.Update.Started ok Microsoft.Windows.Update.Started'
        }
        @{ Case = 'a number per line'; Text = "1.5`n-2e3`nNA`n 4 `n"; Want = '1.5 -2000 ? 4' }
        @{
            Case = 'numbers with all their digits'
            Text = "1.000000000000000000e+00`n2.500000000000000000e+00`n"
            Want = '1 2.5'
        }
        @{ Case = 'numbers below a header'; Text = "level`n1.5`n2`n"; Want = '1.5 2' }
        @{ Case = 'decimal commas below a header'; Text = "level`n1,5`n2,25`n"; Want = '1.5 2.25' }
        @{ Case = 'decimal commas among whole numbers'; Text = "1,5`n2`n3,25`n"; Want = '1.5 2 3.25' }
        @{ Case = 'numbers on one line'; Text = '1.5 2 3'; Want = '1.5 2 3' }
        @{
            Case = 'lines of tokens'
            Text = "in  view`tview out`n`nin$([char]0xA0)out`nin view`n"
            Want = 'in view view out / in out / in view'
        }
        @{ Case = 'tokens parted by commas'; Text = "a,b,a`nb,a`n"; Want = 'a b a / b a' }
        @{ Case = 'FASTA under another name'; Text = ">x`nAC`n>y`nG"; Want = 'A C / G' }
        @{ Case = 'data after many blank lines'; Text = "$("`n" * 200000)abc"; Want = 'a b c' }
    ) {
        Read-Sample 'data.txt' $Text | Should -BeExactly $Want
    }

    It 'asks about <Case>' -ForEach @(
        @{
            Case = 'long runs of unequal length'
            Text = "$('ACG' * 9)`n$('ACT' * 12)`n"
            Id = 'AmbiguousFormat'
            Hint = "*-Format Token -Delimiter ''*"
        }
        @{
            Case = 'a comma that may be a decimal mark'
            Text = "1,5`n2,7`n"
            Id = 'AmbiguousFormat'
            Hint = '*-Culture*-Column*'
        }
        @{
            Case = 'a table'
            Text = "day`tlevel`n1`t2.5`n2`t3`n"
            Id = 'ColumnRequired'
            Hint = "*-Column*'day', 'level'*"
        }
        @{
            Case = 'a table of words'
            Text = "user,event`nann,in`nbob,in`nann,out`nbob,out`n"
            Id = 'ColumnRequired'
            Hint = "*'user', 'event'*"
        }
        @{ Case = 'columns of numbers'; Text = "1 2.5`n2 3.5`n3 1.5`n"; Id = 'ColumnRequired'; Hint = '*from 1 to 2*' }
        @{ Case = 'FASTQ'; Text = "@r`nACGT`n+`nIIII`n"; Id = 'UnsupportedFormat'; Hint = '*FASTQ*' }
    ) {
        Assert-Fault { Read-Sample 'data.txt' $Text } $Id $Hint
    }

    It 'says with -Verbose what it chose' {
        (Import-Sequence (New-DataFile 'a.csv' "Title`nx;y`n1;2") -Column y -Verbose 4>&1)[0].Message |
            Should -Be "Read 'a.csv' as Csv, split at ';', with the header on line 2."
    }

    It 'warns of a first line that may be a header' {
        $path = New-DataFile 'a.txt' "event`n$("in`nout`n" * 6)"
        Get-Warning { Import-Sequence $path } | Should -BeLike "'event'*-HasHeader*"
        (Import-Sequence $path -HasHeader).Alphabet | Should -Be 'in', 'out'
    }

    It 'refuses a parameter that the format would ignore' {
        Assert-Fault { Read-Sample 'a.fasta' ">x`nAC" @{ GroupBy = 'id' } } ConflictingParameters '*-GroupBy*Fasta*'
        Assert-Fault {
            Read-Sample 'a.txt' 'abc' @{ Format = 'Text'; Delimiter = ',' }
        } ConflictingParameters '*-Delimiter*'
        Assert-Fault { Read-Sample 'a.txt' 'abc' @{ Missing = 'NA' } } InvalidMissing
    }
}

Describe 'Each format' {
    It 'reads <Want> as <With.Format>' -ForEach @(
        @{ With = @{ Format = 'Text' }; Text = "a b`nc😀`n"; Want = 'a   b c 😀' }
        @{ With = @{ Format = 'Text'; Missing = '-'; Skip = 1 }; Text = "title`na-b"; Want = 'a ? b' }
        @{ With = @{ Format = 'Line' }; Text = "a, b`n`"c`"`n`"d`n"; Want = 'a, b c "d' }
        @{ With = @{ Format = 'Line'; Missing = '' }; Text = "`na`n`nNA`n`n"; Want = 'a ? NA' }
        @{ With = @{ Format = 'Line'; Culture = 'de-DE' }; Text = "1,5`n1.000"; Want = '1.5 1000' }
        @{ With = @{ Format = 'Token' }; Text = "a,b `"c d`" NA`n`"e f`ng`""; Want = 'a,b c d ? / "e f / g"' }
        @{ With = @{ Format = 'Token'; Delimiter = ' > ' }; Text = "a>b > c`nd"; Want = 'a>b c / d' }
        @{ With = @{ Format = 'Token'; Delimiter = '' }; Text = "ab`n`nc"; Want = 'a b / c' }
        @{ With = @{ Format = 'Wide' }; Text = "a,b,,`na,b,a,b`n"; Want = 'a b / a b a b' }
        @{ With = @{ Format = 'Wide' }; Text = "a;;b;NA;`n;;;;`n;a"; Want = 'a ? b ? / ? a' }
        @{ With = @{ Format = 'Wide' }; Text = "Visits by day`nV1,V2,V3`n1,2,`n2,2,1"; Want = '1 2 / 2 2 1' }
        @{ With = @{ Format = 'Wide'; Column = 2..3 }; Text = "x,a,b,y`nx,b,a,y"; Want = 'a b / b a' }
    ) {
        Read-Sample 'data.txt' $Text $With | Should -BeExactly $Want
    }

    It 'tells a wide table without a header' {
        Read-Sample 'a.csv' "a,b,,`na,b,a,b`n" | Should -Be 'a b / a b a b'
    }

    It 'takes the Id of a wide row from its column' {
        Read-Sample 'a.csv' "id,t1,t2`ns1,a,`ns2,b,a" @{ Format = 'Wide' } -WithId | Should -Be 's1: a / s2: b a'
        Read-Sample 'a.csv' "who,2001,2002,2003`nann,1,2,1`nbob,2,1,1" @{ Format = 'Wide' } -WithId |
            Should -Be 'ann: 1 2 1 / bob: 2 1 1'
        Read-Sample 'a.csv' "ann,a,b`nbob,b,a" @{ Format = 'Wide'; GroupBy = 1 } -WithId |
            Should -Be 'ann: a b / bob: b a'
        Get-Warning {
            Import-Sequence (New-DataFile 'a.csv' "u,a,b`nv,b,a`nw,a,a") -Format Wide
        } | Should -BeLike '*-GroupBy 1*'
    }

    It 'asks whether a first row of other words is a header' {
        Assert-Fault {
            Read-Sample 'a.csv' "mon,tue`na,b`nb,a" @{ Format = 'Wide' }
        } AmbiguousHeader '*-HasHeader or -NoHeader*'
        Read-Sample 'a.csv' "mon,tue`na,b`nb,a" @{ Format = 'Wide'; HasHeader = $true } | Should -Be 'a b / b a'
    }

    It 'reads FASTA records that are wrapped, in lower case, commented or empty' {
        Read-Sample 'a.fa' ";note`n>one first record`nAC gt`n`nnN`n> two`tx`n>three`nT-" @{ Missing = 'n' } -WithId |
            Should -BeExactly 'one: A C G T ? ? / two:  / three: T -'
    }

    It 'refuses a FASTA header that is glued to the record before it' {
        Assert-Fault { Read-Sample 'a.fasta' ">a`nACGT>b`nAC" } InvalidFasta "*'>' at line 2*"
    }

    It 'keeps digits that are characters as text' {
        (Import-Sequence (New-DataFile 'a.txt' '0110')).Alphabet | Should -BeOfType string
    }
}
