namespace TopicBot.Calendar.Dates;

/// <summary>Which number of a date such as 03/04 is the day.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}
