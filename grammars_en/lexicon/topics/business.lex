# The vocabulary of business.
sales_revenue.business      noun         sales revenue:mass:measure ; turnover:mass:measure
net_income.business         noun         net income:mass:measure ; net profit:measure
operating_profit.business   noun         operating profit:measure ; operating income:mass:measure
cash_flow.business          noun         cash flow:measure
working_capital.business    noun         working capital:mass:measure
share_capital.business      noun         share capital:mass:measure
overhead_costs.business     noun         overhead costs:plural:measure ; overheads:plural:measure
shipping_costs.business     noun         shipping costs:plural:measure
cost_price.business         noun         cost price:measure
selling_price.business      noun         selling price:measure
security_deposit.business   noun         security deposit:measure
severance_pay.business      noun         severance pay:mass:measure
unemployment_benefit.business noun         unemployment benefit:measure
wealth_tax.business         noun         wealth tax:measure
inheritance_tax.business    noun         inheritance tax:mass:measure
value_added_tax.business    noun         value-added tax:measure ; value added tax:measure
public_spending.business    noun         public spending:measure:uncountable ; government spending:measure:uncountable
trade_surplus.business      noun         trade surplus:measure
mortgage_loan.business      noun         mortgage loan:measure ; home loan:measure
break_even_point.business   noun         break-even point
value_for_money.business    noun         value for money:uncountable
market_capitalization.business noun         market capitalization
stock_market.business       noun         stock market
stock_exchange.business     noun         stock exchange
housing_market.business     noun         housing market
domestic_market.business    noun         domestic market
trade_war.business          noun         trade war
economy_of_scale.business   noun         economy* of scale
brand_image.business        noun         brand image
after_sales_service.business noun         after-sales service:mass
public_relations.business   noun         public relations:plural
human_resources.business    noun         human resources:plural
project_management.business noun         project management:mass
risk_management.business    noun         risk management:mass
life_insurance.business     noun         life insurance:uncountable
business_day.business       noun         business day ; working day
initial_public_offering.business noun         initial public offering ; IPO
job_cut.business            noun         job cut
advertising_campaign.business noun         advertising campaign
trade_show.business         noun         trade show ; trade fair
stock_market_crash.business noun         stock market crash
economic_downturn.business  noun         economic downturn
fundraising.business        noun         fundraising:mass
crowdfunding.business       noun         crowdfunding:mass
income_statement.business   noun         income statement
bank_statement.business     noun         bank statement
expense_report.business     noun         expense report
business_plan.business      noun         business plan
fixed_term_contract.business noun         fixed-term contract
permanent_contract.business noun         permanent contract
supervisory_board.business  noun         supervisory board
works_council.business      noun         works council
limited_liability_company.business noun         limited liability company
nonprofit_organization.business noun         nonprofit organization ; non-profit organization
chief_executive_officer.business noun         chief executive officer ; chief executive ; managing director
chief_financial_officer.business noun         chief financial officer
senior_executive.business   noun         senior executive
certified_accountant.business noun         certified accountant ; chartered accountant:british
go_public.business          verb         go public (agent)
go_on_strike.business       verb         go on strike (agent)
go_into_debt.business       verb         go into debt (agent) ; get into debt (agent)
raise_funds.business        verb         raise funds (agent)
do_business.business        verb         do business (agent theme:with?)
make_an_appointment.business verb         make an appointment (agent theme:with?)
second_hand.business        adjective    second-hand ; secondhand
publicly_traded.business    adjective    publicly traded:participial
year_on_year.business       adverb       year on year:manner ; year-on-year:manner
please_find_attached.letter formula      please find attached (theme:np) cost=-2/0 ; please find enclosed (theme:np) cost=-2/1
look_forward_to_reply.letter formula      we look forward to hearing from you ; I look forward to hearing from you
yours_sincerely.salutations formula      yours sincerely cost=4/0
remain_at_disposal.letter   verb         remain at your disposal (agent)
further_information.details noun         further information:mass:singular
aa_battery.cell             noun         AA battery
aaa_battery.cell            noun         AAA battery
