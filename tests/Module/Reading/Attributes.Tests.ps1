BeforeAll {
    $orders = "$TestDrive/orders.csv"
    Set-Content $orders @(
        'Time,Order,Step,Clerk,Amount'
        '2026-03-02T08:00:09,A,ship,,NA'
        '2026-03-02T08:00:05,B,open,007,3'
        '2026-03-02T08:00:01,A,open,ann,12.5'
    )
    $how = @{ Column = 'Step'; GroupBy = 'Order'; SortBy = 'Time'; Attribute = 'Clerk', 'Amount' }
}

Describe 'Times and attributes of a sequence' {
    It 'follow the rows into their groups and order' {
        $fromFile = Import-Sequence $orders @how
        $fromRows = Import-Csv $orders | ConvertTo-Sequence @how

        foreach ($pair in $fromFile, $fromRows) {
            $pair[0].AttributeNames | Should -Be 'Clerk', 'Amount'
            $pair[0].GetTimes().Second | Should -Be 1, 9
            $pair[0].GetAttribute('amount') | Should -Be 12.5, $null
            $pair[1].GetAttribute('Clerk')[0] | Should -BeExactly '007'
        }
    }

    It 'survive Slice and Clixml' {
        $part = (Import-Sequence $orders @how)[0].Slice(1, 1)
        $part | Export-Clixml "$TestDrive/part.xml"

        $back = Import-Clixml "$TestDrive/part.xml" | ConvertTo-Sequence

        $back.GetAttribute('Clerk') | Should -Be 'ann'
        $back.GetTimes().Second | Should -Be 1
    }

    It 'hold for a whole row of a wide table' {
        Set-Content "$TestDrive/wide.csv" 'id,male,t1,t2,t3', 'p,yes,a,b,b', 'q,no,b,a,'

        $people = Import-Sequence "$TestDrive/wide.csv" -Format Wide -Attribute male

        $people[0].Symbols | Should -Be 'a', 'b', 'b'
        $people[1].GetAttribute('male') | Should -Be 'no', 'no'
    }

    It 'include the level of a log unasked' {
        Set-Content "$TestDrive/app.log" '2026-03-02T08:00:00 INFO cart opened', '2026-03-02T08:00:01 ERROR cart lost'

        (Import-Sequence "$TestDrive/app.log").GetAttribute('Level') | Should -Be 'INFO', 'ERROR'
        (ConvertFrom-Log "$TestDrive/app.log" | ConvertTo-Sequence).GetAttribute('Level') | Should -Be 'INFO', 'ERROR'
    }

    It 'name the column that is absent' {
        { Import-Sequence $orders -Column Step -Attribute Price } | Should -Throw "*'Price'*"
        { (Import-Sequence $orders @how)[0].GetAttribute('Price') } | Should -Throw "*'Price'*Clerk*"
    }
}
