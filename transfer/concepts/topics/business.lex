# The vocabulary of business.
sales_revenue.business      money
net_income.business         money
operating_profit.business   money
cash_flow.business          money
working_capital.business    money
share_capital.business      money
overhead_costs.business     money
shipping_costs.business     money
cost_price.business         money
selling_price.business      money
security_deposit.business   money
severance_pay.business      money
unemployment_benefit.business money
wealth_tax.business         money
inheritance_tax.business    money
value_added_tax.business    money
public_spending.business    money
trade_surplus.business      money
mortgage_loan.business      money
break_even_point.business   abstract
value_for_money.business    abstract
market_capitalization.business abstract
stock_market.business       abstract
stock_exchange.business     abstract
housing_market.business     abstract
domestic_market.business    abstract
trade_war.business          abstract
economy_of_scale.business   abstract
brand_image.business        abstract
after_sales_service.business abstract
public_relations.business   abstract
human_resources.business    abstract
project_management.business abstract
risk_management.business    abstract
life_insurance.business     abstract
business_day.business       time
initial_public_offering.business act
job_cut.business            act
advertising_campaign.business act
trade_show.business         act
stock_market_crash.business act
economic_downturn.business  act
fundraising.business        act
crowdfunding.business       act
income_statement.business   information
bank_statement.business     information
expense_report.business     information
business_plan.business      information
fixed_term_contract.business information
permanent_contract.business information
supervisory_board.business  group
works_council.business      group
limited_liability_company.business group
nonprofit_organization.business group
chief_executive_officer.business human
chief_financial_officer.business human
senior_executive.business   human
certified_accountant.business human
go_public.business          event (agent)
go_on_strike.business       event (agent)
go_into_debt.business       event (agent)
raise_funds.business        event (agent)
do_business.business        event (agent theme)
make_an_appointment.business event (agent theme)
second_hand.business        property
publicly_traded.business    property
year_on_year.business       circumstance
please_find_attached.letter formula (theme)
look_forward_to_reply.letter formula
yours_sincerely.salutations formula
remain_at_disposal.letter   event (agent)
further_information.details information
aa_battery.cell             artifact
aaa_battery.cell            artifact
