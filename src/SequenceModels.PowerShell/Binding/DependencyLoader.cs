using System.ComponentModel;
using System.Reflection;
using System.Runtime.Loader;

namespace SequenceModels.Binding;

/// <summary>
/// Loads the libraries that we ship into a context of their own, so that other modules can load other versions of them,
/// before or after us. They lie in a subfolder, where .NET does not look by itself. The engine stays in the default
/// context, since scripts name its types.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DependencyLoader : IModuleAssemblyInitializer
{
    // It is never taken back, as models outlive Remove-Module.
    private static readonly Lazy<PrivateContext> Context = new(Register);

    public void OnImport() => _ = Context.Value;

    private static PrivateContext Register()
    {
        string folder = Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location)!;
        var context = new PrivateContext(Path.Combine(folder, "Dependencies"));
        AssemblyName[] ours = typeof(Sequence).Assembly.GetReferencedAssemblies();
        // A request for another version is another module's, which must find its own copy.
        AssemblyLoadContext.Default.Resolving += (_, wanted) =>
            Array.Exists(ours, name => name.Name == wanted.Name && name.Version == wanted.Version)
                ? context.TryLoad(wanted)
                : null;
        return context;
    }

    private sealed class PrivateContext(string folder) : AssemblyLoadContext("SequenceModels")
    {
        public Assembly? TryLoad(AssemblyName name)
        {
            string path = Path.Combine(folder, $"{name.Name}.dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }

        protected override Assembly? Load(AssemblyName assemblyName) => TryLoad(assemblyName);
    }
}
