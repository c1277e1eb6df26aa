using System.ComponentModel.DataAnnotations;

namespace Calendaring;

/// <summary>A member that a record's form shows and writes. The generator makes these.</summary>
public sealed class RecordField
{
    private RecordField(
        string name,
        Type valueType,
        Func<object, object?> read,
        Func<object, object?, object>? write
    )
    {
        Name = name;
        ValueType = Nullable.GetUnderlyingType(valueType) ?? valueType;
        Read = read;
        Write = write;
    }

    /// <summary>The member's name, or its path, as in "Contact.Phone".</summary>
    internal string Name { get; }

    /// <summary>The type of its value, unwrapped and not nullable.</summary>
    internal Type ValueType { get; }

    internal Func<object, object?> Read { get; }

    /// <summary>Gives a changed copy. Null for a role that an <see cref="EventEdit"/> writes.</summary>
    internal Func<object, object?, object>? Write { get; }

    internal FieldRole Role { get; private init; }

    internal bool AllowsNull { get; private init; }

    internal Func<string?>? Label { get; private init; }

    internal IReadOnlyList<EventCategory> Choices { get; private init; } = [];

    internal IReadOnlyList<ValidationAttribute> Rules { get; private init; } = [];

    /// <summary>Describes a member.</summary>
    /// <typeparam name="TRecord">The record.</typeparam>
    /// <typeparam name="TValue">
    /// The member's value, unwrapped: text, a bool, a number, an enum, a Guid, a date, a time of
    /// day, a timestamp or a zone. It is nullable if the member or its path may be null.
    /// </typeparam>
    /// <param name="name">The member's name, or its path with dots.</param>
    /// <param name="read">Reads the value.</param>
    /// <param name="write">
    /// Gives a copy of the record with another value, and throws if it will not have that. Null for
    /// a time or a repeat, which <see cref="EventAccessor{T}.Copy"/> writes.
    /// </param>
    /// <param name="role">What it is to the calendar.</param>
    /// <param name="allowsNull">Whether it can be set to null.</param>
    /// <param name="label">Gives its label in the current culture; null for its name in words.</param>
    /// <param name="choices">An enum's members, by name and with their labels.</param>
    /// <param name="rules">Its data annotations.</param>
    public static RecordField Of<TRecord, TValue>(
        string name,
        Func<TRecord, TValue> read,
        Func<TRecord, TValue, TRecord>? write = null,
        FieldRole role = FieldRole.None,
        bool allowsNull = false,
        Func<string?>? label = null,
        IReadOnlyList<EventCategory>? choices = null,
        IReadOnlyList<ValidationAttribute>? rules = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(read);
        return new RecordField(
            name,
            typeof(TValue),
            item => read((TRecord)item),
            write is null ? null : (item, value) => write((TRecord)item, (TValue)value!)!
        )
        {
            Role = role,
            AllowsNull = allowsNull,
            Label = label,
            Choices = choices ?? [],
            Rules = rules ?? [],
        };
    }
}
