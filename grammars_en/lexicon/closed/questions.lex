# Question words.
who.question                pronoun      who[interrogative s3 lean=_] ; whom[interrogative acc] cost=0/1
who.question                possessive   whose[interrogative]
what_else.question          pronoun      what else[interrogative s3]
what.question               pronoun      what[interrogative s3|p3 lean=_]
which.question              pronominal   which:either[interrogative] cost=1/0 ; which one[interrogative]
whatever.thing              pronoun      whatever[free_relative s3] ; everything[free_relative acc] cost=12/0
whoever.person              pronoun      whoever[free_relative s3]
which.determiner            determiner   what[interrogative] ; which[interrogative]
how_many.determiner         determiner   how many[interrogative pl] ; how much[interrogative uncountable]
how_much.amount             pronoun      how much[interrogative s3] ; how many[interrogative p3]
where.question              adverb       where:place[interrogative] tags=ADV|SCONJ|PRON
when.question               adverb       when:time[interrogative] tags=ADV|SCONJ
why.question                adverb       why:sentence[interrogative] tags=ADV|SCONJ
how.question                adverb       how:manner[interrogative mark=unmarked|adj] tags=ADV|SCONJ
how.degree                  adverb       how:degree[interrogative] tags=ADV|SCONJ
how_long.question           adverb       how long:time[interrogative]
how_often.question          adverb       how often:frequency[interrogative]
how_old.question            pronoun      how old[interrogative] cost=-2/0
tag.question                tag          right cost=1/0 ; isn't it ; aren't you ; don't you ; didn't you ; isn't he ; isn't she ; aren't they ; aren't we ; doesn't it ; doesn't he ; doesn't she ; didn't he ; didn't she ; don't they ; wasn't it ; weren't you ; haven't you ; won't you ; can't you ; wouldn't you
tag.question                tag          are you cost=0/9 ; do you cost=0/9 ; did you cost=0/9 ; is it cost=0/9 ; will you cost=0/9 ; have you cost=0/9
