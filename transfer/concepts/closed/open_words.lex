# Entries for any token of a shape, and for words that stand outside every phrase.
verbatim                    entity
name.copied                 entity
opaque.copied               entity
count.copied                number
name.genitive               entity
number.digits               number
year.digits                 time
ordinal.digits              property
unknown.noun                thing
unknown.adjective           property
unknown.adverb              circumstance
unknown.verb                event (agent theme)
the.stray                   entity
a.stray                     entity
and.stray                   entity
or.stray                    entity
but.stray                   entity
nor.stray                   entity
not.stray                   entity
that.stray                  entity
whether.stray               entity
of.stray                    entity
to.stray                    entity
itself.stray                entity
it.stray                    entity
time.digits                 time
