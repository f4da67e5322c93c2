# Prefixes that are joined on with a hyphen.
anti.prefix                 prefix       anti
pro.prefix                  prefix       pro
non.prefix                  prefix       non
ex.prefix                   prefix       ex
co.prefix                   prefix       co
pre.prefix                  prefix       pre
post.prefix                 prefix       post
semi.prefix                 prefix       semi
multi.prefix                prefix       multi
inter.prefix                prefix       inter
ultra.prefix                prefix       ultra
self.prefix                 prefix       self
sub.prefix                  prefix       sub
mid.prefix                  prefix       mid
vice.prefix                 prefix       vice
mini.prefix                 prefix       mini
micro.prefix                prefix       micro
neo.prefix                  prefix       neo
super.prefix                prefix       super
re.prefix                   prefix       re
counter.prefix              prefix       counter
half.prefix                 prefix       half
like.suffix                 adjective    like:attributive tags=ADP|ADJ cost=1/0
like.of_type                preposition  like cost=12/0
shaped.suffix               adjective    shaped:attributive tags=PAST|ADJ
shaped.in_the_form          preposition  in the shape of cost=12/0
no.prefix                   prefix       no
under.prefix                prefix       under
over.prefix                 prefix       over
