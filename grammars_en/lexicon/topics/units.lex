# The vocabulary of units.
micrometer.unit             noun         micrometer:measure ; micrometre:british:measure
nanometer.unit              noun         nanometer:measure ; nanometre:british:measure
liter.unit                  noun         liter:measure ; litre:british:measure
milliliter.unit             noun         milliliter:measure ; millilitre:british:measure
centiliter.unit             noun         centiliter:measure ; centilitre:british:measure
hectoliter.unit             noun         hectoliter:measure ; hectolitre:british:measure
microgram.unit              noun         microgram:measure
kilobyte.unit               noun         kilobyte:measure
kilohertz.unit              noun         kilohertz:measure:plural=kilohertz
kilobit.unit                noun         kilobit:measure
megabyte.unit               noun         megabyte:measure
megahertz.unit              noun         megahertz:measure:plural=megahertz
megabit.unit                noun         megabit:measure
gigabyte.unit               noun         gigabyte:measure
gigawatt.unit               noun         gigawatt:measure
gigahertz.unit              noun         gigahertz:measure:plural=gigahertz
gigabit.unit                noun         gigabit:measure
terabyte.unit               noun         terabyte:measure
terawatt.unit               noun         terawatt:measure
terahertz.unit              noun         terahertz:measure:plural=terahertz
terabit.unit                noun         terabit:measure
millisecond.unit            noun         millisecond:measure
microsecond.unit            noun         microsecond:measure
nanosecond.unit             noun         nanosecond:measure
square_foot.unit            noun         square foot:measure:plural="square feet"
square_mile.unit            noun         square mile:measure
tonne.unit                  noun         tonne:measure ; ton:measure ; metric ton:measure
nautical_mile.unit          noun         nautical mile:measure
carat.unit                  noun         carat:measure
degree_celsius.unit         noun         degree* Celsius:measure
degree_fahrenheit.unit      noun         degree* Fahrenheit:measure
ampere.unit                 noun         ampere:measure ; amp:measure
joule.unit                  noun         joule:measure
kilowatt_hour.unit          noun         kilowatt-hour:measure
kilometer_per_hour.unit     noun         kilometer* per hour:measure ; kilometre* per hour:british:measure
mile_per_hour.unit          noun         mile* per hour:measure
kibibyte.unit               noun         kibibyte:measure
mebibyte.unit               noun         mebibyte:measure
gibibyte.unit               noun         gibibyte:measure
kb.unit                     noun         KB:measure:plural=KB ; kB:measure:plural=kB
mb.unit                     noun         MB:measure:plural=MB
gb.unit                     noun         GB:measure:plural=GB
tb.unit                     noun         TB:measure:plural=TB
kib.unit                    noun         KiB:measure:plural=KiB
mib.unit                    noun         MiB:measure:plural=MiB
gib.unit                    noun         GiB:measure:plural=GiB
km.unit                     noun         km:measure:plural=km
cm.unit                     noun         cm:measure:plural=cm
mm.unit                     noun         mm:measure:plural=mm
km_h.unit                   noun         km/h:measure:plural="km/h"
us_dollar.currency          noun         US dollar:measure
canadian_dollar.currency    noun         Canadian dollar:measure
pound_sterling.currency_2   noun         pound* sterling:measure
swiss_franc.currency        noun         Swiss franc:measure
dinar.currency              noun         dinar:measure
dirham.currency             noun         dirham:measure
shekel.currency             noun         shekel:measure
peseta.currency             noun         peseta:measure
drachma.currency            noun         drachma:measure
zloty.currency              noun         zloty:measure:plural=zlotys
krona.currency              noun         krona:measure:plural=kronor ; krone:measure:plural=kroner
bitcoin.currency            noun         bitcoin:measure
m.unit                      noun         m:measure:plural=m
foot.length                 noun         foot:measure:plural=feet
