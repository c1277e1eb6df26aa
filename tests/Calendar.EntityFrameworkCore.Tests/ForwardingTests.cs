using System.Linq.Expressions;
using System.Reflection;

namespace Calendaring.Tests;

public sealed class ForwardingTests
{
    /// <summary>The settings that a database's setup makes itself.</summary>
    private static readonly string[] Supplied =
    [
        nameof(CalendarSetup<>.Source),
        nameof(CalendarSetup<>.ConflictSource),
        nameof(CalendarSetup<>.Save),
        nameof(CalendarSetup<>.Create),
        nameof(CalendarSetup<>.Update),
        nameof(CalendarSetup<>.Delete),
        nameof(CalendarSetup<>.Transaction),
    ];

    public static TheoryData<string> Settings =>
        [.. typeof(CalendarSetup<Visit>).GetProperties().Select(setting => setting.Name)];

    [Theory]
    [MemberData(nameof(Settings))]
    public void Every_setting_is_forwarded_or_supplied(string name)
    {
        var setup = new DbCalendarSetup<Clinic, Visit>
        {
            Calendar = Clinic.CalendarOf,
            Editable = true,
        };
        if (Supplied.Contains(name))
        {
            Assert.NotNull(ServedValue(setup, name));
            return;
        }

        var own = setup.GetType().GetProperty(name);
        Assert.True(own is not null, $"DbCalendarSetup has no {name}.");
        if (own.CanWrite)
            own.SetValue(setup, OtherThanDefault(own.PropertyType));

        // This one is wrapped, so that refusals are in the loaded language.
        if (name == nameof(setup.LoadSettings))
            Assert.NotNull(ServedValue(setup, name));
        else
            Assert.Equal(own.GetValue(setup), ServedValue(setup, name));
    }

    private static object ServedValue(object setup, string name)
    {
        const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;
        var served = setup.GetType().GetProperty("Setup", Internal).GetValue(setup);
        return served.GetType().GetProperty(name).GetValue(served);
    }

    private static object OtherThanDefault(Type type)
    {
        if (type == typeof(bool))
            return true;
        if (type == typeof(int))
            return 45;
        if (type == typeof(string))
            return "other";

        var invoke = type.GetMethod("Invoke");
        Assert.True(invoke is not null, $"This test has no value for a {type}.");
        var parameters = invoke
            .GetParameters()
            .Select(one => Expression.Parameter(one.ParameterType));
        return Expression.Lambda(type, Expression.Default(invoke.ReturnType), parameters).Compile();
    }
}
