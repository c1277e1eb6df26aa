using System.Runtime.CompilerServices;
using Calendaring;

// Programs that were compiled against this assembly look for it here.
[assembly: TypeForwardedTo(typeof(EditResult))]
