using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>
/// A model, unless the type cannot even be named, and what is wrong with the record.
/// </summary>
internal sealed record ParsedRecord(RecordModel? Model, EquatableArray<Problem> Problems);
