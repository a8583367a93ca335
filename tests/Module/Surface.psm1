# Describes all that the module makes public, a fact to a line.
using namespace System.Reflection

function Get-PublicType {
    [SequenceModels.Sequences.Sequence], [SequenceModels.Rows.ColumnRow] |
        ForEach-Object { $_.Assembly.GetExportedTypes() }
}

function Format-Type([type] $Type) {
    if ($inner = [Nullable]::GetUnderlyingType($Type)) { return "$(Format-Type $inner)?" }
    if ($Type.IsGenericType) {
        return "$($Type.Name -replace '`\d+')<$($Type.GetGenericArguments().ForEach({ Format-Type $_ }) -join ', ')>"
    }
    $Type.Name
}

function Get-CmdletSurface($Command) {
    "$Command : default set $($Command.DefaultParameterSet ?? 'none'); outputs $(($Command.OutputType.Name | Sort-Object -Unique) -join ', ')"
    foreach ($parameter in $Command.Parameters.Values.Where({
        $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters
    })) {
        $sets = foreach ($set in $parameter.ParameterSets.GetEnumerator() | Sort-Object Key) {
            $use = $set.Value
            @(
                $set.Key -replace '__AllParameterSets', 'all'
                if ($use.IsMandatory) { 'mandatory' }
                if ($use.Position -ge 0) { "position $($use.Position)" }
                if ($use.ValueFromPipeline) { 'piped' }
                if ($use.ValueFromPipelineByPropertyName) { 'piped by name' }
            ) -join ' '
        }
        @(
            "$Command -$($parameter.Name) : $(Format-Type $parameter.ParameterType)"
            "sets $($sets -join ', ')"
            if ($parameter.Aliases) { "aliases $(($parameter.Aliases | Sort-Object) -join ', ')" }
            foreach ($set in $parameter.Attributes.Where({ $_ -is [ValidateSet] })) {
                "values $($set.ValidValues -join ', ')"
            }
        ) -join '; '
    }
}

function Get-TypeSurface([type] $Type) {
    $name = $Type.ToString()
    if ($Type.IsEnum) { return "$name : enum $($Type.GetEnumValues().ForEach({ "$_=$([int]$_)" }) -join ', ')" }
    $bases = @($Type.BaseType) + $Type.GetInterfaces() | Where-Object { $_.IsVisible -and $_ -ne [object] } |
        ForEach-Object { Format-Type $_ } | Sort-Object
    "$name : $($Type.IsInterface ? 'interface' : 'class') $($bases -join ', ')".TrimEnd()
    $members = $Type.GetMembers([BindingFlags]'Public, Instance, Static, DeclaredOnly')
    # In the order of their columns.
    $properties = $members.Where({ $_ -is [PropertyInfo] }) | Sort-Object MetadataToken
    if ($properties.Count -gt 1) { "$name : order $($properties.Name -join ', ')" }
    foreach ($property in $properties) { "$name.$($property.Name) : $(Format-Type $property.PropertyType)" }
    foreach ($field in $members.Where({ $_ -is [FieldInfo] })) {
        "$name.$($field.Name) : field $(Format-Type $field.FieldType)"
    }
    foreach ($method in $members.Where({ $_ -is [MethodBase] -and $_.Name -notmatch '^[gs]et_' })) {
        if ($method.IsDefined([Runtime.CompilerServices.CompilerGeneratedAttribute], $false)) { continue }
        $parameters = $method.GetParameters().ForEach({ Format-Type $_.ParameterType }) -join ', '
        $method.IsConstructor ?
            "$name.new($parameters)" : "$name.$($method.Name)($parameters) : $(Format-Type $method.ReturnType)"
    }
}

function Get-PublicSurface {
    [string[]] $lines = @(
        (Get-Module SequenceModels).ExportedCmdlets.Values | ForEach-Object { Get-CmdletSurface $_ }
        Get-PublicType | Where-Object {
            -not $_.IsSubclassOf([Management.Automation.Cmdlet])
        } | ForEach-Object { Get-TypeSurface $_ })
    [array]::Sort($lines, [StringComparer]::Ordinal)
    $lines
}
